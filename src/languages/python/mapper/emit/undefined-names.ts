import { nearest } from "../../../shared/stdlib/nearest";
import { canonicalPath, homeOf, LIBRARY, libraryEntry } from "../library";
import { COMMON_TYPES, importFor } from "../library/imports";
import { pathOfForeign, underBeam } from "../library/real";
import { COMPREHENSIONS, DEFINITIONS, FUNCTIONS, type Syntax } from "../syntax";
import { isTarget } from "../types/attributes";
import { findMember } from "../types/classes";
import { isReached } from "../types/reach";
import type { Binding, Scope } from "../types/scopes";
import { meant, type Mistake } from "./mistake";
import type { Translation } from "./translation";

const FROM_OTHER_LANGUAGES = new Map([
  ["true", "True"],
  ["false", "False"],
  ["null", "None"],
  ["none", "None"],
  ["nil", "None"],
  ["this", "self"],
  ["xrange", "range"],
  ["unicode", "str"],
  ["long", "int"],
  ["String", "str"],
  ["Integer", "int"],
  ["println", "print"],
]);

/** Translates a name that the program does not bind, and the flavour has not. */
export function unknownName(t: Translation, identifier: Syntax): string {
  const { text } = identifier;
  if (LIBRARY.unsupported.includes(text) || (text === "input" && !t.isFragment)) {
    const hint = "do without it, or download the project to run it on real Beam";
    return t.refuse(identifier, `The built-in \`${text}\``, hint);
  }
  const source = starImportWith(t, text);
  if (source) {
    return t.refuse(identifier, `\`${text}\` from ${source}`, "check its spelling");
  }
  if (t.isFragment) {
    t.missing.add(text);
    return t.local(text);
  }
  return t.names.real.builtins?.includes(text)
    ? t.refuse(identifier, `The built-in \`${text}\``, "do without it")
    : undefinedName(t, identifier);
}

/** The module whose `import *` may bring a name. */
function starImportWith(t: Translation, name: string): string | undefined {
  return t.program.scopes.starImports.find(
    (module) => t.names.real[canonicalPath(module)]?.includes(name) ?? true,
  );
}

function undefinedName(t: Translation, identifier: Syntax, hint?: string): string {
  const mistake: Mistake = {
    error: "NameError",
    message: `name '${identifier.text}' is not defined`,
    ...(hint ? { hint } : cure(t, identifier)),
  };
  return t.fail(identifier, mistake, isReached(t.program, identifier, true));
}

function cure(t: Translation, identifier: Syntax): Pick<Mistake, "hint" | "spelling" | "fix"> {
  const { text } = identifier;
  const model = t.program.enclosingClass(identifier);
  if (model && text === "self") {
    return { hint: "make `self` the first parameter of this method" };
  }
  const isOnSelf = (mention: Syntax): boolean => isTarget(mention) && model!.node.contains(mention);
  const isMember =
    model &&
    (findMember(model, text) ||
      t.program.scopes.scopeOf(model.node).names.has(text) ||
      t.program.attributes.mentions.get(text)?.some(isOnSelf));
  const own = scopesAround(t, identifier).flatMap(({ names }) => [...names.keys()]);
  const home = own.includes("beam") && /^[A-Z]/.test(text) ? homeOf(text) : undefined;
  const other = isMember
    ? `self.${text}`
    : (FROM_OTHER_LANGUAGES.get(text) ?? (home && underBeam(home)));
  if (other) {
    return meant(identifier, other);
  }
  const statement = importOf(t, text);
  if (statement) {
    const start = { line: 1, column: 1 };
    const edits = [{ start, end: start, text: `${statement}\n` }];
    return { hint: `add \`${statement}\``, fix: { title: `Add \`${statement}\``, edits } };
  }
  const foreign = /^[A-Z]/.test(text) ? pathOfForeign(t.names, text) : undefined;
  const near =
    nearest(text, [...own, ...Object.keys(LIBRARY.members[""])]) ?? (foreign && underBeam(foreign));
  return near
    ? meant(identifier, near)
    : { hint: "assign or import it before this line; if it is meant as text, put it in quotes" };
}

function importOf(t: Translation, name: string): string | undefined {
  if (COMMON_TYPES.has(name)) {
    return `from typing import ${name}`;
  }
  const module = ["collections", "dataclasses", "datetime", "enum", "functools", "math"].find(
    (one) => name.length > 3 && libraryEntry(`${one}.${name}`),
  );
  const isModule = name === "typing" || (name.length > 3 && t.names.real[""]?.includes(name));
  return (
    importFor(name) ??
    (module ? `from ${module} import ${name}` : isModule ? `import ${name}` : undefined)
  );
}

function scopesAround(t: Translation, node: Syntax): Scope[] {
  return t.program.scopes.scopeOf(node.closest(...DEFINITIONS, ...COMPREHENSIONS, "module")!).chain;
}

/** Python works annotations out, though it ignores their values. Gives code for one that fails. */
export function annotationFailure(t: Translation, statement: Syntax): string {
  const isLazy = (): boolean =>
    /^from __future__ import .*annotations/m.test(t.program.tree.source);
  const [first] = annotationsOf(statement)
    .flatMap((annotation) =>
      annotation.search(["identifier"], ["keyword_argument", "lambda", ...COMPREHENSIONS]),
    )
    .filter((name) => !t.isFragment && !name.lead.trimEnd().endsWith("."))
    .flatMap((name) => (isDefined(t, name) || isLazy() ? [] : `${undefinedInType(t, name)};\n`));
  return first ?? "";
}

function annotationsOf(statement: Syntax): Syntax[] {
  if (statement.is("class_definition")) {
    return statement
      .get("body")
      .parts.flatMap((part) => annotationsOf(part.find("definition") ?? part));
  }
  if (statement.is("function_definition")) {
    const parameters = statement.get("parameters").parts;
    const all = [...parameters.map((one) => one.find("type")), statement.find("return_type")];
    return statement.find("type_parameters") ? [] : all.filter((one) => one !== undefined);
  }
  // That of a function's own variable is never worked out.
  const type = statement.is("expression_statement") ? statement.parts[0].find("type") : undefined;
  return type && !statement.closest(...DEFINITIONS)?.is(...FUNCTIONS) ? [type] : [];
}

function bindingInType(t: Translation, name: Syntax): Binding | undefined {
  return scopesAround(t, name)
    .map(({ names }) => names.get(name.text))
    .find(Boolean);
}

function isDefined(t: Translation, name: Syntax): boolean {
  const { text } = name;
  const binding = bindingInType(t, name);
  if (libraryEntry(text) || LIBRARY.unsupported.includes(text) || !binding) {
    const isBuiltIn = (): boolean => t.names.real.builtins?.includes(text) ?? true;
    const isStarred = t.program.scopes.starImports.length > 0;
    const isGeneric = name.closest("class_definition")?.find("type_parameters") !== undefined;
    return libraryEntry(text) !== undefined || isStarred || isGeneric || isBuiltIn();
  }
  // A class does not exist until its definition has ended.
  const runsLater = (fn?: Syntax): boolean =>
    fn !== undefined && (fn.get("body").contains(name) || runsLater(fn.closest(...FUNCTIONS)));
  return (
    runsLater(name.closest(...FUNCTIONS)) ||
    binding.sites.some(({ owner }) => !owner.is("class_definition") || owner.end <= name.start)
  );
}

function undefinedInType(t: Translation, name: Syntax): string {
  const early = `the class does not exist yet here; write its name in quotes: "${name.text}"`;
  return undefinedName(t, name, bindingInType(t, name) && early);
}
