import type { Syntax } from "../../../src/languages/python/mapper/syntax";
import type { Declaration, Declarations } from "../../../src/languages/shared/stubs/types";
import { initOf, roleOf } from "./members";
import type { Names, Placed } from "./names";

/** What each module and class offers. A module lists the names that it passes on, too. */
export function declarationsOf(names: Names): Declarations {
  const declare = (name: string, path: string): Declaration[] => {
    const placed = names.placed.get(path);
    if (placed) {
      return roleOf(names, placed) === "hidden" ? [] : [{ ...describe(names, placed), name }];
    }
    const { documentation } = names.modules.find((module) => module.name === path)!;
    return [{ name, kind: "module", signatures: [`import ${path}`], documentation }];
  };

  const declarations: Declarations = {};
  for (const module of names.modules) {
    declarations[module.name] = names.exportsOf(module).flatMap((named) => declare(...named));
  }
  for (const { name } of names.modules) {
    const parts = name.split(".");
    const last = parts.pop()!;
    (declarations[parts.join(".")] ??= []).push(...declare(last, name));
  }
  for (const { owner, path, definition } of names.placed.values()) {
    if (names.placed.has(owner)) {
      (declarations[owner] ??= []).push(...declare(definition.name, path));
    }
  }
  return declarations;
}

function describe(names: Names, placed: Placed): Declaration {
  const { name, node, documentation } = placed.definition;
  const role = roleOf(names, placed);
  if (node.is("assignment")) {
    const kind = role === "attribute" ? "field" : "constant";
    return { name, kind, signatures: [plain(node.text)], documentation };
  }
  if (node.is("class_definition")) {
    const call = role === "group" ? "" : parameterList(initOf(names, placed));
    return { name, kind: "class", signatures: [`class ${name}${call}`], documentation };
  }
  const signature = `def ${name}${parameterList(node)} -> ${plain(node.get("return_type").text)}`;
  const kind = role === "method" ? "method" : "function";
  return { name, kind, signatures: [signature], documentation };
}

function parameterList(fn: Syntax | undefined): string {
  const parameters = fn?.get("parameters").parts.map(({ text }) => plain(text)) ?? [];
  return `(${parameters.filter((text) => !/^(self|cls)\b/.test(text)).join(", ")})`;
}

/** An annotated name or a type as a learner should see it, without the mapper's markers. */
function plain(text: string): string {
  return text
    .replace(/\b(?:Option|Ignored|Refused|Opaque|Final)\[(.*)\]/s, "$1")
    .replace(/\bPassedOn\b/, "Any")
    .replace(/\bSmallInt\b/, "int");
}
