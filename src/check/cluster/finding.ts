import type { Change, ClusterPlan, StepRecord, Variable } from "../../model/cluster";
import type { Problem } from "../../model/problem";
import { inOwnWords, stepInOwnWords } from "./own-names";
import { describePlan } from "./plan-text";
import type { Fault } from "./search";

export type BlamedStep = Pick<StepRecord, "name" | "pipeline" | "id" | "kind" | "position">;

/** One of two runs that differ. Give its plan as `RunRequest.cluster` to replay it. */
export interface ExampleRun {
  plan: ClusterPlan;
  title: string;
  /** What it gave where the runs differ: all of it, or only what the other did not give. */
  lines: string[];
  isWhole: boolean;
  failure?: Problem;
}

export interface Finding {
  verdict: Fault["verdict"];
  /** What is wrong, in one sentence. */
  message: string;
  /** What to do about it. */
  hint: string;
  step?: BlamedStep;
  variable?: Variable;
  /** The elements that both runs started from, if they are few. */
  input?: { elements: string[]; isShrunk: boolean };
  runs: [ExampleRun, ExampleRun];
}

const MOST_WHOLE_LINES = 6;

type Words = Pick<Finding, "message" | "hint">;

export function findingOf(fault: Fault, culprit: Change | undefined, source: string): Finding {
  const { verdict, runs, difference } = fault;
  const { origin, lines, whole } = difference;
  const isWhole = whole.every(({ length }) => length <= MOST_WHOLE_LINES);
  const stepAt = (index = -1): StepRecord | undefined =>
    runs[0].record.steps[index] ?? runs[1].record.steps[index];
  const step = stepAt(origin ?? culprit?.step);
  const [reader, writer] = [step, stepAt(culprit?.step)].map(
    (each) => each && { ...each, name: stepInOwnWords(each.name, source) },
  );
  const variable = culprit && inOwnWords(culprit.variable, source, step?.position);
  const elements = runs[0].record.input?.elements ?? [];
  const [first, second] = runs.map(({ plan, record: { failure } }, side) => ({
    plan,
    title: verdict === "shared-state" && side === 0 ? "In one process" : describePlan(plan),
    lines: (isWhole ? whole : lines)[side].toSorted(),
    isWhole,
    failure,
  }));
  return {
    verdict,
    ...(verdict === "order"
      ? orderWords(reader)
      : stateWords(fault, nameOf(variable), writer, reader, culprit)),
    step: step && blamed(step),
    variable,
    input: elements.length > 0 ? { elements, isShrunk: first.plan.keep !== undefined } : undefined,
    runs: [first, second],
  };
}

export function blamed({ name, pipeline, id, kind, position }: StepRecord): BlamedStep {
  return { name, pipeline, id, kind, position };
}

function stateWords(
  { runs, difference }: Fault,
  state: string,
  writer: StepRecord | undefined,
  reader: StepRecord | undefined,
  culprit: Change | undefined,
): Words {
  if (culprit && !writer) {
    return {
      message: `${subject(reader)} needs what main put in ${state}, but workers do not run that part of the program.`,
      hint: "Pass the value to the DoFn as a field, or to the step as a side input.",
    };
  }
  if (difference.origin === undefined && !culprit) {
    return {
      message: `The program ${runs[1].record.failure ? "does not finish" : "prints something else"} when its workers share no memory.`,
      hint: "Look for a variable that a step changes, and that other code reads or waits for.",
    };
  }
  if (difference.origin === undefined) {
    return {
      message: `${subject(writer)} changes ${state}, and the main program reads it afterwards, but only the workers' copies have changed.`,
      hint: "Print or write the PCollection in a step, or count with a metric.",
    };
  }
  if (writer && writer.name !== reader?.name) {
    return {
      message: `${subject(reader)} reads ${state}, which the step "${writer.name}" changes, but the two may run on different workers.`,
      hint: "Put the value in the elements, or pass it on as a side input.",
    };
  }
  const { workers, crashes } = runs[1].plan;
  const flush =
    culprit?.variable.kind === "field"
      ? " If it is a buffer, emit and empty it when its bundle finishes."
      : "";
  const trouble =
    workers === 1 && crashes
      ? "a bundle that is tried again finds it already changed"
      : "each worker has its own copy";
  return {
    message: `${subject(reader)} carries ${state} from one bundle to the next, but ${trouble}.`,
    hint: `Let Beam hold it: use Distinct, a count or another combine, or state for each key.${flush}`,
  };
}

function orderWords(step: StepRecord | undefined): Words {
  return step?.kind === "group"
    ? {
        message: `${subject(step)} gives another result when its input is split or ordered differently.`,
        hint: "A combine works on parts and then merges their results, in any order. An average of averages goes wrong that way: keep a sum and a count. Break ties by a rule.",
      }
    : {
        message: `${subject(step)} relies on the order of its input, or on how that is split into bundles.`,
        hint: "Elements, the values of a group and a side input all come in no fixed order. Sort them first, by something that is in the data.",
      };
}

function subject(step: StepRecord | undefined): string {
  return step ? `The step "${step.name}"` : "The program";
}

function nameOf(variable: Variable | undefined): string {
  if (!variable) {
    return "something in memory";
  }
  const { kind, name, owner, position } = variable;
  const line = position ? ` (line ${position.line})` : "";
  switch (kind) {
    case "variable":
      return `\`${name}\`${line}`;
    case "static":
      return `\`${owner ? `${owner}.` : ""}${name}\`${line}`;
    case "field":
      return `the field \`${name}\`${owner ? ` of \`${owner}\`` : ""}${line}`;
    case "object":
      return `an object that it was given${line}`;
  }
}
