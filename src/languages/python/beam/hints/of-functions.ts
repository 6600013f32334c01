import { ANY, hint, type Hint, type Parameter } from "../../reflection";
import {
  isAny,
  declared,
  itemOf,
  membersOf,
  SEQUENCES,
  textOf,
  union,
  withoutWrappers,
} from "./hint";
import { breaksRule, type ErrorName } from "../core/rules";
import { fits } from "./consistency";
import { evaluate } from "./formulas";
import { requireArguments, requireInput, requirePairs, requireWellFormed, type Site } from "./site";

// The types of the transforms that call a function of the program's.

function checkParameters(site: Site, own = site.reflection.parameters): Parameter[] {
  const parameters = site.reflection.inputs ?? own ?? [];
  requireInput(site, parameters[0]?.hint ?? ANY);
  requireArguments(site, parameters);
  return parameters;
}

function inferredResult({ reflection: { inferred } }: Site, args: Hint[]): Hint {
  return inferred ? withoutWrappers(evaluate(inferred, args)) : ANY;
}

export function ofMap(site: Site): Hint {
  const { parameters = [], returns, arity } = site.reflection;
  requireWellFormed([...parameters.map((parameter) => parameter.hint), returns]);
  checkParameters(site);
  // The SDK gives up on a function that could take side inputs.
  return returns ? declared(returns) : arity === 1 ? inferredResult(site, [site.input]) : ANY;
}

/** The SDK ignores the hints of parameters that each take a part of the element. */
function checkSpreading(site: Site): void {
  const extra = site.given.slice(1).filter((value) => value !== undefined);
  if (extra.length > (site.reflection.defaults ?? Infinity)) {
    breaksRule(
      "TypeError",
      `"${site.label}" tells the parts of the element from other arguments by their defaults, and one has none.`,
      "Give each parameter for an extra argument or a side input a default, such as None.",
    );
  }
  checkParameters(site, []);
}

export function ofMapTuple(site: Site): Hint {
  const { returns, arity } = site.reflection;
  const parts = site.input.name === "tuple" ? site.input.args! : [];
  requireWellFormed([returns]);
  checkSpreading(site);
  return returns ? declared(returns) : arity === parts.length ? inferredResult(site, parts) : ANY;
}

export function ofFilter(site: Site): Hint {
  const [element] = checkParameters(site);
  const isHinted = !site.reflection.inputs && element && !isAny(element.hint);
  if (isHinted) {
    return declared(element.hint);
  }
  return (site.reflection.parameters?.length ?? 0) > 1 ? ANY : withoutWrappers(site.input);
}

export function ofFlatMap(site: Site): Hint {
  const error = typeof site.given[0] === "object" ? "ValueError" : "TypeCheckError";
  const output = yielded(site, error);
  checkParameters(site);
  return output ?? itemOf(inferredResult(site, [site.input]));
}

export function ofFlatMapTuple(site: Site): Hint {
  const output = yielded(site, "TypeCheckError");
  checkSpreading(site);
  return output ?? itemOf(inferredResult(site, []));
}

/** The type of each output, by the hint of a function that returns them all. */
function yielded({ label, reflection: { returns } }: Site, error: ErrorName): Hint | undefined {
  if (!returns) {
    return undefined;
  }
  const members = membersOf(returns);
  const results = members.length === 2 ? members.filter(({ name }) => name !== "None") : members;
  const iterables = [...SEQUENCES, "tuple", "Iterator", "Mapping", ANY.name];
  if (!results.every(({ name }) => iterables.includes(name))) {
    breaksRule(
      error,
      `The function of "${label}" returns all its outputs together, but its return type ${textOf(returns)} is not iterable.`,
      `Write the return type as Iterable[${textOf(returns)}], and yield each output. For exactly one output, use beam.Map.`,
    );
  }
  const item = (type: Hint): Hint => (type.name === "Iterator" ? type.args![0] : itemOf(type));
  return declared(union(results.map(item)));
}

/** Checks the values that a combine function or a CombineFn is given, and gives its result. */
function combined(site: Site, values: Hint): Hint {
  const { parameters, returns } = site.reflection;
  const wanted = parameters?.[0]?.hint ?? ANY;
  if (!fits(wanted, hint("Iterable", ANY))) {
    breaksRule(
      "TypeCheckError",
      `The function of "${site.label}" is given many values at once, but its parameter is hinted as ${textOf(wanted)}.`,
      `Hint it as Iterable[${textOf(wanted)}], and combine all the values in it.`,
    );
  }
  requireInput({ ...site, input: values }, itemOf(wanted));
  return returns ? declared(returns) : ANY;
}

export function ofCombineGlobally(site: Site): Hint {
  checkParameters(site, []);
  return combined(site, site.input);
}

export function ofCombinePerKey(site: Site): Hint {
  const [key, value] = requirePairs(site);
  const { parameters, returns } = site.reflection;
  checkParameters(site, []);
  return hint("tuple", returns && !parameters ? ANY : key, combined(site, value));
}

/** What a CombineFn's own hints would be as those of a combine function. */
export function asFunctionHints({ inputs, output }: Site["reflection"]): Site["reflection"] {
  const element = inputs?.[0]?.hint;
  return { parameters: element && [{ hint: hint("Iterable", element) }], returns: output };
}
