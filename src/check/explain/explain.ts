import type { Examination, Failure } from "../examination";
import { fieldsOf, rowsOf, sizeOf } from "../inputs/input";
import { smallerTrials } from "../inputs/smaller";
import type { Lab } from "../lab";
import { isMatch, Matcher } from "../results/matcher";
import { breakdown, type Breakdown, type Mistake } from "../verdict";
import { differing, exampleOf } from "./example";
import { plainMistake } from "./plain-shapes";
import { formalMistake } from "./shapes";

const MOST_SHRINKING_ROUNDS = 4;

/** Looks for a smaller input on which the answer fails in the same way. */
export async function shrink(start: Failure, examination: Examination, lab: Lab): Promise<Failure> {
  const { yardstick } = examination;
  const isEndless = start.outcome && start.outcome.status !== "failed";
  // Only the author knows which other inputs the task allows, or the answer cannot be given any.
  if (yardstick.brief.rules.vary === "none" || examination.feeder.missing.length > 0 || isEndless)
    return start;

  let smallest = start;
  for (let round = 0; round < MOST_SHRINKING_ROUNDS; round++) {
    const cases = await yardstick.casesOf(
      smallerTrials(smallest.tried.trial, yardstick.inputs),
      lab,
    );
    const found = (await examination.try(cases)).find(
      (failure) => failure && !failure.outcome === !start.outcome,
    );
    if (!found) break;
    smallest = found;
  }
  return smallest;
}

/** Says what is wrong with the results. `shown` is the failure that the learner is to see. */
export function explain(examination: Examination, shown: Failure): Mistake | Breakdown {
  const example = exampleOf(shown, examination.yardstick.inputs);
  if (shown.outcome) {
    const { message, ...rest } = breakdown("answer", shown.outcome);
    const onThis = `${message.slice(0, -1)} on another input that the task allows.`;
    return { ...rest, message: shown.tried.trial.message ?? onThis, example };
  }
  const message =
    aboutTheProgram(examination) ??
    ignoredInput(examination) ??
    formalMistake(examination.failures[0].difference ?? shown.difference!) ??
    authorsMessage(examination) ??
    boundary(examination, shown) ??
    formalMistake(shown.difference!) ??
    plainMistake(shown.difference!);
  return { verdict: "different", message, example, asGiven: asGiven(examination, shown) };
}

function asGiven(
  { failures: [first], yardstick }: Examination,
  shown: Failure,
): Mistake["asGiven"] {
  if (first === shown || first.tried.trial.origin !== "given") return undefined;
  const { expected, got = [] } = exampleOf(first, yardstick.inputs);
  return { missing: differing(expected), extra: differing(got) };
}

function aboutTheProgram({ given, yardstick, feeder, asWritten }: Examination): string | undefined {
  if (!given.ranPipeline && yardstick.given.run.ranPipeline) {
    return isMatch(asWritten)
      ? "The lines are right, but no pipeline ran to compute them."
      : "No pipeline ran: build one, and run it at the end of the program.";
  }
  if (given.omitted > yardstick.given.run.omitted)
    return "Your program prints far more than the results.";
  if (given.emissions.length === 0 && !yardstick.reader.isSilent) {
    const ends = new Matcher(yardstick.standard, false).learn(
      yardstick.given.expected,
      given,
      true,
    );
    return isMatch(ends)
      ? "The results are right, but no step prints them."
      : "Nothing is printed or written: no results reach a step that does that.";
  }
  if (feeder.missing.length === 0) return undefined;
  return "The exercise's input is not in your pipeline as it was given: put it back, and work from that.";
}

/** The answer is right as it stands, and gives just the same whatever is changed. */
function ignoredInput({ asWritten, failures, yardstick }: Examination): string | undefined {
  const lines = (failure?: Failure): string =>
    String((failure?.difference ?? asWritten).got.map(({ text }) => text).sort());
  if (
    !isMatch(asWritten) ||
    failures.some((failure) => failure.outcome || lines(failure) !== lines())
  )
    return undefined;
  const { trial } = failures[0].tried;
  if (failures.every(({ tried }) => tried.trial.args ?? tried.trial.setting)) {
    const setting = trial.setting?.to ?? trial.args?.at(-1);
    return (
      trial.message ??
      `Use the setting, not a number of your own: with ${setting} your results stay the same.`
    );
  }
  return failures.length > yardstick.cases.length / 3
    ? "Your results stay the same whatever the input: compute them from it."
    : undefined;
}

/** It speaks of one case, and so not of an answer that fails in most. */
function authorsMessage({ asWritten, failures, yardstick }: Examination): string | undefined {
  const derived = failures.filter(({ tried }) => tried.trial.origin === "derived");
  if (!isMatch(asWritten) || derived.length > yardstick.cases.length / 3) return undefined;
  return failures.find(({ tried }) => tried.trial.message)?.tried.trial.message;
}

/** One element is enough, its value is at one of the solution's constants, and most others are right. */
function boundary({ yardstick, failures }: Examination, { tried }: Failure): string | undefined {
  const { inputs, clues, cases } = yardstick;
  const isSingle = ({ trial }: Failure["tried"]): boolean => sizeOf(trial, inputs) === 1;
  const failed = failures.filter((failure) => isSingle(failure.tried));
  if (!isSingle(tried) || failed.length * 2 > cases.filter(isSingle).length) return undefined;

  const numbers = inputs.flatMap((input, index) =>
    rowsOf(tried.trial.contents?.[index] ?? []).flatMap((row) => fieldsOf(input, row)),
  );
  const value = numbers.find(
    (field) =>
      typeof field === "number" &&
      clues.constants.some((constant) => constant > 1 && Math.abs(field - constant) <= 1),
  );
  return value === undefined
    ? undefined
    : `Look at the boundary: ${value} falls on the wrong side of it.`;
}
