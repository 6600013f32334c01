import { ANY, hint, type Hint, type Parameter, type Reflection } from "../../reflection";
import { SideInput } from "../core/element";
import { breaksRule } from "../core/rules";
import { fits } from "./consistency";
import { isAny, partsOfPair, textOf, TIMESTAMPED } from "./hint";
import { hintOfValue } from "./of-values";

/** One application of a transform, as its types are checked. */
export interface Site {
  label: string;
  /** The type of the elements that go in. */
  input: Hint;
  /** The same for each of several inputs, which a dict gives by name. */
  inputs: Hint[];
  isByName: boolean;
  /** The label of the step that makes them. */
  producer: string;
  /** What is known of the transform, and of its function. */
  reflection: Reflection;
  /** What the transform was made with: a function and its extra arguments, or values. */
  given: unknown[];
}

/** Checks a transform's input, and gives the type of its output. */
export type Typing = (site: Site) => Hint;

const MAKE_PAIRS =
  "Map each element to a tuple written as (key, value). To Beam a list, a named tuple or the result of tuple(...) is no pair.";
const STAMP_LATER =
  "Beam takes the wrappers in Create for its elements. Create plain values, and give them timestamps with beam.Map.";

const PAIR = hint("tuple", ANY, ANY);

export function requireWellFormed(types: (Hint | undefined)[]): void {
  if (types.some((type) => type?.isMalformed)) {
    breaksRule(
      "TypeError",
      "A type hint must be a type, and not a tuple or a list of types.",
      "Write it as tuple[str, int] or list[int].",
    );
  }
}

export function requireInput({ label, input, producer }: Site, wanted: Hint, cure?: string): void {
  if (!fits(input, wanted)) {
    breaksRule(
      "TypeCheckError",
      `"${label}" takes elements of type ${textOf(wanted)}, but "${producer}" gives ${textOf(input)}.`,
      input === TIMESTAMPED ? STAMP_LATER : (cure ?? cureFor(input, wanted)),
    );
  }
}

function cureFor(input: Hint, wanted: Hint): string {
  if (/Iterable/.test(textOf(input)) && /list|Sequence/.test(textOf(wanted))) {
    return "A group's values are an Iterable, which need not be a list: say so in the type hint.";
  }
  if (input.name === "Union" && input.args!.some(({ name }) => name === "None")) {
    return "The step before may give None. Emit nothing in that case, with FlatMap, or allow None in the type hint.";
  }
  return "Beam checks type hints while it builds the pipeline. Convert the elements in a step before this one, or correct the hint.";
}

/** The types of the keys and of the values, for a transform that takes only pairs. */
export function requirePairs(site: Site): Hint[] {
  requireInput(site, PAIR, MAKE_PAIRS);
  return partsOfPair(site.input);
}

/** For state and multimaps, whose need of pairs the SDK checks apart from type hints. */
export function requireKeys(type: Hint, needer: string): void {
  if (!fits(type, PAIR)) {
    breaksRule(
      "ValueError",
      `${needer} needs key-value pairs, but its elements are of type ${textOf(type)}.`,
      type === TIMESTAMPED ? STAMP_LATER : MAKE_PAIRS,
    );
  }
}

/** Checks the arguments that follow the element against the parameters that follow its own. */
export function requireArguments({ label, given }: Site, [, ...parameters]: Parameter[]): void {
  parameters.forEach(({ name, hint: wanted }, at) => {
    const value = given[at + 1];
    if (value === undefined || isAny(wanted)) {
      return;
    }
    const type = value instanceof SideInput ? value.hint : hintOfValue(value);
    if (!fits(type, wanted)) {
      breaksRule(
        "TypeCheckError",
        `"${label}" takes ${textOf(wanted)} for ${name ?? "an argument"}, but is given ${textOf(type)}.`,
        "Pass a value of that type, or correct the type hint.",
      );
    }
  });
}
