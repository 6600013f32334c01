import type { Member, Role } from "../../../src/languages/python/mapper/library/compiled";
import type { Syntax } from "../../../src/languages/python/mapper/syntax";
import { parametersOf } from "../../../src/languages/python/mapper/syntax/signatures";
import type { Kind } from "../../../src/languages/python/mapper/types/types";
import { annotationOf, conventionOf, headOf } from "./conventions";
import type { Names, Placed } from "./names";
import { fail } from "./read";

/** The mapper's kind for the values of a class, and of those that extend it. */
const KINDS: Record<string, Kind> = {
  bool: "bool",
  int: "number",
  float: "number",
  str: "str",
  list: "list",
  tuple: "tuple",
  dict: "dict",
  _BaseSet: "set",
  "typing.Iterator": "iterable",
  "io.TextIOWrapper": "file",
  "apache_beam.Pipeline": "pipeline",
  "apache_beam.PTransform": "transform",
};

export function memberOf(names: Names, placed: Placed): Member {
  const { node, marks } = placed.definition;
  const role = roleOf(names, placed);
  if (node.is("class_definition")) {
    const init = initOf(names, placed);
    return {
      role,
      ...(init && conventionOf(init, false)),
      base: baseOf(names, placed),
      kind: role === "factory" ? kindOf(names, placed.path) : undefined,
      isNative: marks.includes("native") || undefined,
    };
  }
  if (node.is("assignment")) {
    return { role, type: resultOf(names, placed, node.get("type")).type };
  }
  const result =
    node.find("return_type") ?? fail(placed.module.file, node, "this needs a result type");
  const [self] = parametersOf(node);
  return {
    role,
    ...conventionOf(node, role === "method", placed.module.name === "builtins"),
    ...resultOf(names, placed, result),
    mutates: (self && annotationOf(self) === "Mutated") || undefined,
    isAbstract: marks.includes("abstractmethod") || undefined,
  };
}

export function roleOf(names: Names, placed: Placed): Role {
  const { name, node, marks } = placed.definition;
  const isInClass = names.placed.has(placed.owner);
  if (marks.includes("syntax")) {
    return "syntax";
  }
  if (node.is("assignment")) {
    return isInClass && headOf(node.get("type").text) !== "Final" ? "attribute" : "constant";
  }
  if (node.is("function_definition")) {
    const isStatic = marks.includes("staticmethod") || marks.includes("classmethod");
    return isInClass && !isStatic ? "method" : "function";
  }
  if (marks.includes("type_check_only") || name.startsWith("_")) {
    return "hidden";
  }
  if (isExtendable(names, placed)) {
    return "class";
  }
  return node.find("superclasses") || initOf(names, placed) ? "factory" : "group";
}

/** A class's `__init__`. Only what is a class in TypeScript too inherits one. */
export function initOf(names: Names, placed: Placed): Syntax | undefined {
  const heirs = isExtendable(names, placed) ? lineage(names, placed.path) : [placed.path];
  return heirs
    .flatMap((path) => names.placed.get(path)?.definition.members ?? [])
    .find(({ name }) => name === "__init__")?.node;
}

function isExtendable(names: Names, { path, definition }: Placed): boolean {
  return definition.marks.includes("extendable") || lineage(names, path).includes("BaseException");
}

function baseOf(names: Names, { definition, module }: Placed): string | undefined {
  const base = definition.node.find("superclasses")?.parts[0];
  const path = base && names.resolve(module, headOf(base.text));
  return path === "typing.Generic" ? undefined : path;
}

function lineage(names: Names, path: string | undefined): string[] {
  const placed = names.placed.get(path ?? "");
  return path ? [path, ...lineage(names, placed && baseOf(names, placed))] : [];
}

function kindOf(names: Names, type: string): Kind | undefined {
  return lineage(names, type)
    .map((path) => KINDS[path])
    .find(Boolean);
}

/** The class that an annotation names. A union names none, unless it only adds `None`. */
function resultOf(names: Names, placed: Placed, { text }: Syntax): Pick<Member, "type" | "kind"> {
  const inner = text.replace(/^(?:Final|Opaque)\[(.*)\]$/s, "$1");
  const alternatives = inner.replace(/\[.*\]/s, "").split(/\s*\|\s*/);
  const [name, ...others] = alternatives.filter((alternative) => alternative !== "None");
  if (!name || others.length > 0) {
    return {};
  }
  const type = name === "Self" ? placed.owner : names.resolve(placed.module, name);
  if (type === "_markers.SmallInt") {
    return { type: "int", kind: "int" };
  }
  const isSure = inner === text && alternatives.length === 1;
  return {
    type: names.placed.has(type) ? type : undefined,
    kind: isSure ? kindOf(names, type) : undefined,
  };
}
