import { Trait, type Convention } from "../library/compiled";
import { counted, missingArguments } from "../../stdlib/language/arity";
import type { Syntax } from "../syntax";
import type { Signature } from "../syntax/signatures";
import { ENUM, findMember, methodKind } from "../types/classes";
import {
  argument,
  bindArguments,
  isSpread,
  positionalOnly,
  withoutGaps,
  type Arguments,
} from "./arguments";
import { countFault, unfitFunction } from "./arities";
import { record } from "./literals";
import { typeError } from "./mistake";
import { strayArgument } from "./stray-arguments";
import type { Translation } from "./translation";

interface Parameter {
  name: string;
  has(trait: number): boolean;
}

const NOT_BY_POSITION = Trait.option | Trait.ignored | Trait.refused;

/** The arguments for one of the flavour's functions, in the form that it takes them. */
export function libraryArguments(
  t: Translation,
  args: Arguments,
  convention: Convention & { path?: string },
  title: string,
): string[] {
  const { restAt, keywords = false, passesOnAfter } = convention;
  if (convention.ignoresAll) {
    return [];
  }
  const parameters = Object.entries(convention.parameters ?? {}).map(
    ([name, traits]): Parameter => ({ name, has: (trait) => (traits & trait) !== 0 }),
  );
  const byPosition = parameters.slice(0, restAt);
  const spreadAt = args.positional.findIndex(isSpread);
  const known = args.positional.slice(0, spreadAt < 0 ? undefined : spreadAt);

  const given = new Map(
    known.slice(0, byPosition.length).map((node, at) => [byPosition[at], node]),
  );
  const rest: Arguments = {
    ...args,
    positional: args.positional.slice(given.size),
    named: new Map(),
  };
  for (const [name, value] of args.named) {
    const parameter = parameters.find((one) => one.name === name && !given.has(one));
    if (parameter) {
      given.set(parameter, value);
    } else {
      rest.named.set(name, value);
    }
  }
  const absent = parameters.find((one) => !one.has(Trait.optional) && !given.has(one));
  if (absent && spreadAt < 0 && args.dicts.length === 0 && rest.named.size === 0) {
    const message = missingArguments(title, [absent.name]);
    return [t.fail(args.call, typeError(message, `pass a value for \`${absent.name}\``))];
  }
  const isOver = restAt === undefined && spreadAt < 0 && rest.positional.length > 0;
  const isStray = !keywords && passesOnAfter === undefined && rest.named.size > 0;
  if (isOver || isStray) {
    return [
      strayArgument(
        t,
        args,
        isOver ? rest.positional[0] : [...rest.named.values()][0].parent!,
        convention,
        title,
      ),
    ];
  }

  const slots = parameters.filter(({ has }) => !has(NOT_BY_POSITION));
  const codes: (string | undefined)[] = slots.map(() => undefined);
  const options: [string, string][] = [];
  for (const [parameter, node] of given) {
    const { name, has } = parameter;
    const translate = (): string =>
      has(Trait.takesFunction) ? callback(t, node, name, title, args) : t.expression(node);
    if (has(Trait.refused)) {
      t.refuse(node, `The argument \`${name}\` of ${title}()`, "leave it out");
    } else if (has(Trait.option)) {
      options.push([name, translate()]);
    } else if (!has(Trait.ignored)) {
      codes[slots.indexOf(parameter)] = translate();
    }
  }
  if (passesOnAfter !== undefined) {
    const supplied = passesOnAfter === "any" ? undefined : passesOnAfter;
    return [...withoutGaps(codes), ...passedOn(t, rest, given.get(parameters[0]), supplied, title)];
  }

  const more = rest.positional.map(
    (node) => (title === "GroupBy" && unfitFunction(t, node, 1)) || argument(t, node),
  );
  const settings = optionsObject(t, rest, options, keywords, title);
  const leading = spreadAt < 0 ? codes : withoutGaps(codes);
  return withoutGaps([...leading, ...more, settings]);
}

function optionsObject(
  t: Translation,
  rest: Arguments,
  options: [string, string][],
  takesAny: boolean,
  title: string,
): string | undefined {
  for (const [name, value] of rest.named) {
    options.push([name, t.expression(value)]);
  }
  const own = options.length > 0 ? [record(options)] : [];
  if (rest.dicts.length === 0) {
    return own[0];
  }
  return takesAny
    ? t.helper("toOptions", ...own, ...rest.dicts.map((dict) => t.expression(dict)))
    : t.refuse(rest.dicts[0], `Passing \`**\` to ${title}()`, "name the arguments");
}

/** How many arguments the library calls a function with, by its parameter or its own name. */
const CALLED_WITH = new Map([
  ["key", 1],
  ["filter", 1],
  ["reduce", 2],
  ["accumulate", 2],
  ["default_factory", 0],
]);

function callback(
  t: Translation,
  node: Syntax,
  name: string,
  title: string,
  args: Arguments,
): string {
  const isMap = title === "map" && !args.positional.some(isSpread);
  const count = isMap
    ? args.positional.length - 1
    : (CALLED_WITH.get(name) ?? CALLED_WITH.get(title));
  if (count === undefined) {
    return functionValue(t, node);
  }
  const isValue = ["bool", "int", "number", "str", "list", "tuple", "dict", "set"].includes(
    t.program.typeOf(node).kind,
  );
  const code = unfitFunction(t, node, count) ?? functionValue(t, node);
  return isValue ? t.checked("checks.callee", code) : code;
}

/** A value that will be called. One of the program's classes needs `new` for that. */
export function functionValue(t: Translation, node: Syntax): string {
  const model = t.program.classOf(node);
  const code = t.expression(node);
  if (model?.root === ENUM) {
    return t.helper("getattr", code, '"of"');
  }
  const isClass = model && !model.root?.startsWith("apache_beam");
  return isClass || findMember(t.program.typeOf(node).of, "__call__")
    ? t.helper("asFunction", code)
    : code;
}

/** The extra arguments of a transform, in the order of its function's own parameters. */
function passedOn(
  t: Translation,
  extra: Arguments,
  fn: Syntax | undefined,
  supplied: number | undefined,
  title: string,
): string[] {
  const target = fn && calledByBeam(t, fn);
  if (!target || (target.hasRest && target.slots.length < (supplied ?? Infinity))) {
    return positionalOnly(t, extra);
  }
  const { slots } = target;
  const required = slots.filter(({ optional, name }) => !optional && !extra.named.has(name));
  if (supplied === undefined && extra.named.size === 0) {
    return positionalOnly(t, extra);
  }
  const count = supplied ?? Math.max(0, required.length - extra.positional.length);
  const isCounted = !extra.positional.some(isSpread) && extra.dicts.length === 0;
  const isTooMany =
    !target.hasRest && slots.length < count + (isCounted ? extra.positional.length : 0);
  if (isTooMany) {
    const message = countFault(target, count + extra.positional.length)!;
    const cure = target.receiver
      ? "put `self` first, then a parameter for each"
      : "give it a parameter for each";
    const hint = `${title} calls it with ${counted(count + extra.positional.length, "argument")}; ${cure}`;
    return [t.fail(fn, typeError(message, hint))];
  }
  const absent = required.slice(count + extra.positional.length).map(({ name }) => name);
  const areKeywordsKnown = [...extra.named.keys()].every((name) =>
    slots.some((one) => one.name === name),
  );
  if (absent.length > 0 && isCounted && (areKeywordsKnown || target.keywords)) {
    const hint = title.startsWith("Combine")
      ? "a combining function takes all the values as one iterable, as `sum` does"
      : "pass one after the function; to take a pair apart, use MapTuple or `key, value = pair`";
    return [t.fail(fn, typeError(missingArguments(target.title, absent), hint))];
  }
  const later = slots.slice(count).map((slot) => ({ ...slot, skipped: slot.suppliedByBeam }));
  return bindArguments(t, extra, { ...target, slots: later });
}

const CALLED_METHODS = ["process", "merge_accumulators", "partition_for", "__call__"];

/** The signature of a function, or of the method of a DoFn or CombineFn that takes elements. */
function calledByBeam(t: Translation, fn: Syntax): Signature | undefined {
  const { program } = t;
  const model = program.typeOf(fn).of;
  const found = model
    ? CALLED_METHODS.map((name) => findMember(model, name)).find(Boolean)
    : program.functionOf(fn);
  if (!found?.is("function_definition", "lambda")) {
    return undefined;
  }
  const isOfClass = fn.is("attribute") && program.classOf(fn.get("object")) !== undefined;
  return isOfClass && methodKind(found) === "instance" ? undefined : program.signatureOf(found);
}
