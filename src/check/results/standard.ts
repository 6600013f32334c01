import { RESULT_KINDS, type Rules } from "../../course/rules";
import type { Observation } from "../../model/observation";
import { fieldsOf, rowsOf, type Input } from "../inputs/input";
import type { SolutionReader, Standard } from "./expected";
import { isMatch, Matcher } from "./matcher";

export interface Evidence {
  reader: SolutionReader;
  inputs: Input[];
  given: Observation;
  /** Sets of the solution's runs that differ only in their seeds. */
  repeats: Observation[][];
  starter?: Observation;
}

export function agree(
  standard: Standard,
  reader: SolutionReader,
  first: Observation,
  second: Observation,
): boolean {
  return isMatch(new Matcher(standard, true).learn(reader.read(first), second, reader.isSilent));
}

/** Works out what an exercise is about, wherever its author has not said. */
export function standardOf(rules: Rules, evidence: Evidence): Standard {
  const { reader, inputs, given, repeats, starter } = evidence;
  const steps = given.survey!.steps.filter(({ traits }) => !traits.includes("assertion"));
  const expected = reader.read(given);
  const data = inputs
    .flatMap((input) => rowsOf(input.entries).flatMap((row) => fieldsOf(input, row)))
    .join("\n");
  const timings = repeats.flat().flatMap((run) => reader.read(run).map(({ seen }) => seen?.timing));

  const standard: Standard = {
    compare: rules.compare,
    // With nothing to aggregate, to give elements a certain shape is the whole task.
    result: rules.result ?? (steps.some(({ kind }) => kind === "group") ? "values" : "elements"),
    isUnordered: rules.lists === "unordered",
    labelWords: reader.labelWords,
    comparesPanes: timings.some((timing) => timing === "EARLY" || timing === "LATE"),
    composesText: expected.some(({ datum }) => datum.kind === "text" && !data.includes(datum.text)),
  };

  const isSteady = (tried: Standard): boolean =>
    repeats.every(([first, ...others]) => others.every((run) => agree(tried, reader, first, run)));
  // A list whose order changes with the seed is a group, and Beam gives that no order.
  standard.isUnordered ||=
    !rules.lists && !isSteady(standard) && isSteady({ ...standard, isUnordered: true });

  if (starter && !rules.result) {
    // What the starter has still to do must count, be it only a timestamp or a way of printing.
    const stricter = RESULT_KINDS.slice(RESULT_KINDS.indexOf(standard.result));
    standard.result =
      stricter.find((result) => !agree({ ...standard, result }, reader, given, starter)) ??
      standard.result;
  }
  return standard;
}
