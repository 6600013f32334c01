import { Trait, type Convention } from "../../../src/languages/python/mapper/library/compiled";
import type { Syntax } from "../../../src/languages/python/mapper/syntax";
import {
  parametersOf,
  type Parameter,
} from "../../../src/languages/python/mapper/syntax/signatures";

const MARKED = { Option: Trait.option, Ignored: Trait.ignored, Refused: Trait.refused };

export function annotationOf({ identifier }: Parameter): string {
  const typed = identifier.closest("typed_parameter", "typed_default_parameter");
  return typed?.get("type").text ?? "";
}

/** The name that an annotation starts with: `list` for `list[int]`. */
export function headOf(annotation: string): string {
  return /^[\w.]*/.exec(annotation)![0];
}

/** How the flavour takes the arguments of a stub's function. `isExact`: the real one has no more. */
export function conventionOf(fn: Syntax, isMethod: boolean, isExact = false): Convention {
  const all = parametersOf(fn).filter(({ name }, at) => at > 0 || !/^(self|cls)$/.test(name));
  const named = all.filter(({ kind }) => kind === "positional" || kind === "keywordOnly");
  const rest = all.find(({ kind }) => kind === "rest");
  const restMark = rest && headOf(annotationOf(rest));
  if (restMark === "Ignored") {
    return { ignoresAll: true };
  }
  const keywords = all.some(({ kind }) => kind === "keywords") || undefined;
  const slash = fn.get("parameters").parts.find((part) => part.is("positional_separator"));
  if (isMethod && named.every(({ identifier }) => slash && identifier.start < slash.start)) {
    const least = named.filter(({ fallback }) => !fallback).length;
    return { restAt: 0, keywords, counts: isExact && !rest ? [least, named.length] : undefined };
  }
  const traits = named.map((parameter) => [parameter.name, traitsOf(parameter)]);
  return {
    parameters: named.length > 0 ? Object.fromEntries(traits) : undefined,
    restAt: rest && all.indexOf(rest),
    ...(restMark === "PassedOn" ? { passesOnAfter: suppliedTo(named[0]) } : { keywords }),
  };
}

function traitsOf(parameter: Parameter): number {
  const annotation = annotationOf(parameter);
  const marked = MARKED[headOf(annotation) as keyof typeof MARKED];
  const fate = marked ?? (parameter.kind === "keywordOnly" ? Trait.option : 0);
  const takesFunction = /\bCallable\b/.test(annotation) ? Trait.takesFunction : 0;
  return fate | takesFunction | (parameter.fallback ? Trait.optional : 0);
}

/** How many arguments the parameter's `Callable` lists. */
function suppliedTo(parameter: Parameter): number | "any" {
  const [, listed] = /Callable\[\[((?:[^[\]]|\[[^[\]]*\])*)\]/.exec(annotationOf(parameter)) ?? [];
  return listed === undefined ? "any" : listed.replace(/\[.*?\]/g, "").split(",").length;
}
