import type { StepRecord, TrialRecord } from "../../model/cluster";
import { compareLines } from "../compare-lines";

/** One way in which two runs of a program gave different results. */
export interface Difference {
  /** The index of the first step where they part. None if only `main` printed differently. */
  origin?: number;
  /** Why that step may vary by design, if it may. */
  licence?: StepRecord["licence"];
  /** What only the first run gave, and what only the second did. */
  lines: [string[], string[]];
  /** All that each gave at that place. */
  whole: [string[], string[]];
}

type Sides = Pick<Difference, "lines" | "whole">;

/** Empty if the runs agree but for the order of lines and of groups, and for rounding. */
export function differences(first: TrialRecord, second: TrialRecord): Difference[] {
  const origins = originsOf(first, second);
  const located = (sides: Sides, step?: number): Difference => {
    const origin = step === undefined ? undefined : origins[step];
    const licence = first.steps[origin ?? -1]?.licence ?? second.steps[origin ?? -1]?.licence;
    return { origin, licence, ...sides };
  };
  const failed = first.failure ? first : second.failure ? second : undefined;
  if (failed) {
    const isInBoth = first.failure && second.failure;
    const lines: Sides["lines"] = [outputOf(first), outputOf(second)];
    return isInBoth ? [] : [located({ lines, whole: lines }, failedStep(failed))];
  }

  const speaks = hasResults(first) || hasResults(second);
  const count = Math.max(first.steps.length, second.steps.length);
  const ofSteps = Array.from({ length: count }, (_, index) => {
    const [left, right] = [first, second].map(({ steps }) => judgedBy(steps.at(index), speaks));
    return differing(left, right).map((sides) => located(sides, index));
  });
  return [...ofSteps.flat(), ...differing(first.main, second.main).map((sides) => located(sides))];
}

function differing(left: string[], right: string[]): Sides[] {
  const isSame = left.length === right.length && left.every((line, at) => line === right[at]);
  const { matches, missing, extra } = compareLines(isSame ? [] : left, isSame ? [] : right);
  return matches ? [] : [{ lines: [missing, extra], whole: [left, right] }];
}

/**
 * "Connecting" and "flushed 3 rows" vary harmlessly, and so may values that nothing reads. They are
 * judged only in a program that shows nothing else. A combine's result is always meant to be right.
 */
function judgedBy(step: StepRecord | undefined, speaks: boolean): string[] {
  if (!step) {
    return [];
  }
  const { results, logs, asides, elements, kind } = step;
  const isSilent = !speaks && asides.length === 0;
  return [
    ...results,
    ...logs,
    ...(speaks ? [] : asides),
    ...(isSilent || kind === "group" ? elements : []),
  ];
}

function hasResults({ steps }: TrialRecord): boolean {
  return steps.some(({ results, logs }) => results.length + logs.length > 0);
}

function outputOf({ steps, main, failure }: TrialRecord): string[] {
  return failure ? [] : [...steps.flatMap(({ results, logs }) => [...logs, ...results]), ...main];
}

function failedStep({ failure, steps }: TrialRecord): number | undefined {
  const { pipeline, id } = failure?.step ?? {};
  const index = steps.findIndex((step) => step.pipeline === pipeline && step.id === id);
  return index < 0 ? undefined : index;
}

/**
 * For each step, the first one upstream where the runs part. A difference that a later step evens
 * out is on no such path.
 */
function originsOf(first: TrialRecord, second: TrialRecord): number[] {
  const { steps } = first.steps.length >= second.steps.length ? first : second;
  const hasFailed = Boolean(first.failure ?? second.failure);
  const origins: number[] = [];
  const followsGroup: boolean[] = [];
  for (const [index, { kind, feeders }] of steps.entries()) {
    followsGroup[index] = kind === "group" || feeders.some((at) => followsGroup[at]);
    // A failure cuts short the steps that are fused with it. Only before a grouping are they whole.
    const upstream = feeders
      .filter((at) => first.steps[at]?.digest !== second.steps[at]?.digest)
      .filter(() => !hasFailed || followsGroup[index])
      .map((at) => origins[at]);
    origins[index] = upstream.find((at) => !steps[at].licence) ?? upstream.at(0) ?? index;
  }
  return origins;
}
