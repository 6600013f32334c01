import type { Node } from "web-tree-sitter";
import type {
  CompiledLibrary,
  Shape,
  StubMember,
  StubPackage,
} from "../../../src/languages/go/mapper/library/format";
import { fields, optional, parametersOf } from "../../../src/languages/go/mapper/syntax";
import { field, parts } from "../../../src/languages/shared/mapper/nodes";
import { PREDECLARED, STUB_TYPES } from "../../../src/languages/go/mapper/types/predeclared";
import { constantOf, isFloat } from "./constants";
import { fail, type Entry, type Stub } from "./read";

/** Where a type is written: in which package, and among which type parameters. */
interface Site {
  library: string;
  parameters: string[];
}

/** What the mapper needs of the stubs. */
export function compileLibrary(stubs: Stub[]): CompiledLibrary {
  const table = new ShapeTable(stubs);
  const packages = Object.fromEntries(stubs.map((stub) => [stub.library, packageOf(table, stub)]));
  return { shapes: table.shapes, packages };
}

function packageOf(table: ShapeTable, { library, path, entries, directives }: Stub): StubPackage {
  if (directives.has("registration")) {
    return { path, members: {}, registrations: true };
  }
  const registrations = entries.filter((entry) => entry.directives.has("registration"));
  const members = entries
    .filter((entry) => !registrations.includes(entry))
    .map((entry) => {
      const member = memberOf(table, library, entry);
      return [
        entry.name,
        member.kind || member.parameters || member.constant ? member : member.type,
      ];
    });
  return {
    path,
    members: Object.fromEntries(members),
    registrations: registrations.length > 0 ? registrations.map(({ name }) => name) : undefined,
  };
}

function memberOf(
  table: ShapeTable,
  library: string,
  { node, members, directives }: Entry,
): StubMember {
  const names = parts(optional(node, "type_parameters")).flatMap((each) => fields(each, "name"));
  const site = { library, parameters: names.map(({ text }) => text) };
  const parameters = names.length > 0 ? site.parameters : undefined;
  const written = optional(node, "type");
  switch (node.type) {
    case "function_declaration":
      return { type: table.signature(site, node), parameters };
    case "var_spec":
      return { type: table.type(site, written!) };
    case "type_alias":
      return { kind: "alias", type: table.type(site, written!) };
    case "const_spec": {
      const [value] = parts(field(node, "value"));
      const type = written
        ? table.type(site, written)
        : table.add(["untyped", table.add(isFloat(value) ? "float64" : "int")]);
      if (written?.text === "string") {
        return { type };
      }
      const { top, bottom } = constantOf(library, value);
      return { type, constant: [String(top), String(bottom)] };
    }
  }
  const form = /^(struct|interface)_type$/.exec(written!.type)?.[1];
  const member: StubMember = {
    kind: directives.has("record") ? "record" : "named",
    type: form ? table.add(form) : table.type(site, written!),
    parameters,
  };
  for (const { name, node: each } of members) {
    if (each.type === "field_declaration") {
      (member.fields ??= {})[name] = table.type(site, field(each, "type"));
    } else {
      const star = optional(each, "receiver")?.text.includes("*") ? "*" : "";
      (member.methods ??= {})[star + name] = table.signature(site, each);
    }
  }
  return member;
}

/** Holds each type once. Every method gives a position in `shapes`. */
class ShapeTable {
  readonly shapes: Shape[] = [];
  readonly #positions = new Map<string, number>();
  readonly #declared: Set<string>;

  constructor(stubs: Stub[]) {
    this.#declared = new Set(
      stubs.flatMap(({ library, entries }) =>
        entries
          .filter(({ node }) => node.type.startsWith("type_"))
          .map(({ name }) => `${library}.${name}`),
      ),
    );
  }

  add(shape: Shape): number {
    const key = JSON.stringify(shape);
    if (!this.#positions.has(key)) {
      this.#positions.set(key, this.shapes.push(shape) - 1);
    }
    return this.#positions.get(key)!;
  }

  signature(site: Site, node: Node): number {
    const lists = [field(node, "parameters"), optional(node, "result")].map(parametersOf);
    const tuples = lists.map((list) => {
      const types = list.map(({ type, isVariadic }) =>
        isVariadic ? this.add(["slice", this.type(site, type)]) : this.type(site, type),
      );
      return this.add(["tuple", ...types]);
    });
    return this.add([lists[0].at(-1)?.isVariadic ? "variadic" : "func", ...tuples]);
  }

  type(site: Site, node: Node): number {
    const of = (nodes: Node[]): number[] => nodes.map((each) => this.type(site, each));
    switch (node.type) {
      case "slice_type":
      case "pointer_type":
      case "map_type":
        return this.add([node.type.replace("_type", ""), ...of(parts(node))]);
      case "function_type":
        return this.signature(site, node);
      case "type_elem":
        return this.type(site, parts(node)[0]);
      case "generic_type":
        return this.add([
          this.#name(site, field(node, "type")),
          ...of(parts(field(node, "type_arguments"))),
        ]);
      default:
        return this.add(this.#name(site, node));
    }
  }

  #name({ library, parameters }: Site, node: Node): string {
    const { text } = node;
    if (parameters.includes(text) || Object.hasOwn({ ...PREDECLARED, ...STUB_TYPES }, text)) {
      return text;
    }
    const full = text.includes(".") ? text : `${library}.${text}`;
    return this.#declared.has(full)
      ? full
      : fail(library, node, `no stub declares the type ${text}; declare it, or check its spelling`);
  }
}
