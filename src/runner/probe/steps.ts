import { outputsOf, sideInputsOf, type Collection, type Step, type Transform } from "../../model";
import type { StepSurvey, Trait } from "../../model/observation";

export function surveyStep(step: Step, firstCollection: number, count: number): StepSurvey {
  const { work, inputs, output } = step;
  const numbers = (collections: readonly Collection<unknown>[]): number[] =>
    collections.map(({ id }) => firstCollection + id);
  const scopes = scopesOf(step.transform);
  const applied = scopes.find(({ userDefined }) => !userDefined) ?? step.transform;
  const traits: (Trait | false | undefined)[] = [
    step.purpose,
    work.kind === "parDo" && work.stateful && "stateful",
    work.kind === "parDo" && work.isUserFn && "user-do-fn",
    work.kind === "group" && !work.keyOf && "global-combine",
    work.kind === "group" && work.combiner.isUserFn && "user-combine-fn",
    scopes.some(({ userDefined }) => userDefined) && "in-composite",
  ];
  return {
    kind: work.kind,
    name: applied.name,
    line: applied.position?.line,
    inputs: numbers(inputs),
    sideInputs: numbers(sideInputsOf(step).map(({ collection }) => collection)),
    outputs: numbers(outputsOf(step)),
    count,
    traits: traits.filter((trait) => typeof trait === "string"),
    windows: work.kind === "window" ? windowsOf(output) : undefined,
  };
}

/** Outermost first. */
function scopesOf(transform: Transform): Transform[] {
  return transform.parent ? [...scopesOf(transform.parent), transform] : [transform];
}

function windowsOf({ windowing }: Collection<unknown>): StepSurvey["windows"] {
  const lateness = Math.min(windowing.allowedLateness, Number.MAX_SAFE_INTEGER);
  try {
    const windows = windowing.windowFn.assign(0, undefined).filter(({ isGlobal }) => !isGlobal);
    const end = Math.max(...windows.map((window) => window.end));
    return Number.isFinite(end) ? { end, lateness } : undefined;
  } catch {
    // The learner's own window function may need an element.
    return { end: 0, lateness };
  }
}
