import type { Sabotage, StepSurvey } from "../model/observation";
import { hasEnded, type Lab, type Program } from "./lab";
import type { Flow } from "./requirements";
import type { Mistake } from "./verdict";

const MOST_TARGETS = 3;
const MOST_CHANGED = 6;

const UNNOTICED: Record<Sabotage["kind"], string> = {
  change: "one of the results is wrong",
  drop: "one of the results is missing",
  repeat: "one of the results comes twice",
  shift: "two results are wrong in ways that cancel out",
};

const HINT = "Assert exactly which elements the tested step should give.";

/** A test is as good as the broken pipelines that it fails on. Tells of one that it lets through. */
export async function weaknessOfTest(
  program: Program,
  flow: Flow,
  results: number,
  lab: Lab,
): Promise<Mistake | undefined> {
  const targets = testedSteps(flow, results).slice(0, MOST_TARGETS).map(sabotagesOf);
  if (targets.length === 0) {
    const message =
      "Your assertion does not look at the results, so it would pass whatever they were.";
    return { verdict: "different", message, hint: HINT };
  }
  const all = targets.flat();
  const attempts = await lab.observe(
    program,
    all.map((sabotage) => ({ seed: 1, asserts: true, sabotage })),
  );
  const unnoticed = targets.map((tried) =>
    tried.find((each) => hasEnded(attempts[all.indexOf(each)])),
  );
  if (unnoticed.includes(undefined)) return undefined;
  const message = `Your test is too easy: it still passes when ${UNNOTICED[unnoticed[0]!.kind]}.`;
  return { verdict: "different", message, hint: HINT };
}

/** The steps before an assertion that may give the results: those that are printed, if any are. */
function testedSteps(flow: Flow, results: number): StepSurvey[] {
  const assertions = flow.steps.filter(({ traits }) => traits.includes("assertion"));
  const names = new Set(assertions.map(({ name }) => name));
  const before = flow
    .upstreamOf(assertions)
    .filter(
      ({ kind, name, count }) => /parDo|group/.test(kind) && !names.has(name) && count >= results,
    );
  const printed = before.filter((step) => flow.live.includes(step));
  return (printed.length > 0 ? printed : before).toReversed();
}

function sabotagesOf({ outputs: [collection], count }: StepSurvey): Sabotage[] {
  const kinds: Sabotage["kind"][] = count > 1 ? ["drop", "repeat", "shift"] : ["drop", "repeat"];
  return [
    ...Array.from({ length: Math.min(count, MOST_CHANGED) }, (_, index): Sabotage => ({
      collection,
      kind: "change",
      index,
    })),
    ...kinds.map((kind) => ({ collection, kind, index: 0 })),
  ];
}
