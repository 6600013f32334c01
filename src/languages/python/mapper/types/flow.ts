import { argumentsOf, keywordArgument, type Syntax } from "../syntax";
import { isTarget } from "./attributes";
import { ownerOf } from "./classes";
import { elementsGivenTo } from "./elements";
import type { Program } from "./program";
import { assignedValue, soleSite, type Site } from "./scopes";
import { parametersOf } from "../syntax/signatures";
import { join, stored, UNKNOWN, type Type } from "./types";

// Types that flow in from elsewhere. They are certain only if every way in can be seen.

/** What all the callers of a function pass for one of its parameters. */
export function parameterType(program: Program, { owner, identifier }: Site): Type {
  const parameters = parametersOf(owner).slice(ownerOf(owner) ? 1 : 0);
  const index = parameters.findIndex((parameter) => parameter.identifier === identifier);
  if (parameters[index]?.kind !== "positional") {
    return UNKNOWN;
  }
  const passed = (mention: Syntax): Type => {
    if (mention.role !== "function") {
      return elementsGivenTo(program, mention)[index] ?? UNKNOWN;
    }
    const call = mention.parent!;
    const args = argumentsOf(call);
    if (args.some((argument) => argument.is("list_splat", "dictionary_splat"))) {
      return UNKNOWN;
    }
    const positional = args.filter((argument) => !argument.is("keyword_argument"))[index];
    const value =
      positional ?? keywordArgument(call, identifier.text) ?? parameters[index].fallback;
    return value ? program.typeOf(value) : UNKNOWN;
  };
  return join(mentionsOf(program, owner).map(passed));
}

/** All the expressions through which a function is called, or none if some may be hidden. */
function mentionsOf(program: Program, fn: Syntax): Syntax[] {
  if (fn.is("lambda")) {
    return [fn];
  }
  const owner = ownerOf(fn);
  const named = owner ?? fn;
  const binding = program.scopes.bindingOf(named.get("name"))!;
  const isPlain = ![fn, named].some(({ parent }) => parent!.is("decorated_definition"));
  if (!isPlain || !soleSite(binding) || ownerOf(named)) {
    return [];
  }
  if (!owner) {
    return binding.uses;
  }
  const name = fn.get("name").text;
  const { mentions, classesAreValues } = program.attributes;
  if (classesAreValues || binding.uses.some(({ role }) => role !== "function")) {
    return [];
  }
  const instances = binding.uses.map(({ parent }) => parent!);
  return name === "__init__"
    ? binding.uses
    : name === "process" && !mentions.has(name)
      ? instances
      : [];
}

/** What `self.name` holds, if only plain assignments in `__init__` give it a value. */
export function attributeType(program: Program, attribute: Syntax): Type {
  const { text } = attribute.get("attribute");
  const model = program.typeOf(attribute.get("object")).of;
  const init = model?.members.get("__init__");
  if (!init) {
    return UNKNOWN;
  }
  const [only, ...others] = program.attributes.mentions.get(text)!.filter(isTarget);
  const isFixed =
    only?.parent!.is("assignment") &&
    others.length === 0 &&
    init.contains(only) &&
    !program.attributes.mayBeSetOtherwise(text);
  return isFixed ? stored(program.typeOf(assignedValue(only.parent!) ?? only)) : UNKNOWN;
}
