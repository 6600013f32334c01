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
import { fail, isType, type Entry, type Stub } from "./read";

/** Where a type is written: in which package, and among which type parameters. */
interface Site {
  /** The full names of the types of all stubs. */
  declared: Set<string>;
  library: string;
  parameters: string[];
}

const FORMS: Record<string, string> = { slice_type: "[]", pointer_type: "*", map_type: "map" };

/** What the mapper needs of the stubs. */
export function compileLibrary(stubs: Stub[]): CompiledLibrary {
  const declared = new Set(
    stubs.flatMap(({ library, entries }) =>
      entries.filter(isType).map(({ name }) => `${library}.${name}`),
    ),
  );
  return Object.fromEntries(stubs.map((stub) => [stub.library, packageOf(declared, stub)]));
}

function packageOf(
  declared: Set<string>,
  { library, path, entries, directives }: Stub,
): StubPackage {
  if (directives.has("registration")) {
    return { path, members: {}, registrations: true };
  }
  const registrations = entries.filter((entry) => entry.directives.has("registration"));
  const members = entries
    .filter((entry) => !registrations.includes(entry) && isPublic(entry))
    .map((entry) => [entry.name, memberOf(declared, library, entry)]);
  return {
    path,
    members: Object.fromEntries(members),
    registrations: registrations.length > 0 ? registrations.map(({ name }) => name) : undefined,
  };
}

function isPublic({ directives }: Entry): boolean {
  return !directives.has("internal");
}

function memberOf(
  declared: Set<string>,
  library: string,
  { node, members, directives }: Entry,
): StubMember {
  const names = parts(optional(node, "type_parameters")).flatMap((each) => fields(each, "name"));
  const site = { declared, library, parameters: names.map(({ text }) => text) };
  const parameters = names.length > 0 ? site.parameters : undefined;
  const written = optional(node, "type");
  switch (node.type) {
    case "function_declaration":
      return { type: signatureOf(site, node), parameters };
    case "var_spec":
      return { type: shapeOf(site, written!) };
    case "type_alias":
      return { kind: "alias", type: shapeOf(site, written!) };
    case "const_spec": {
      const [value] = parts(field(node, "value"));
      const type: Shape = written
        ? shapeOf(site, written)
        : ["untyped", isFloat(value) ? "float64" : "int"];
      if (written?.text === "string") {
        return { type };
      }
      const { top, bottom } = constantOf(library, value);
      return { type, constant: [digitsOf(top), digitsOf(bottom)] };
    }
  }
  const form = /^(struct|interface)_type$/.exec(written!.type)?.[1];
  const member: StubMember = {
    kind: directives.has("record") ? "record" : "named",
    type: form ?? shapeOf(site, written!),
    parameters,
  };
  for (const { name, node: each } of members.filter(isPublic)) {
    if (each.type === "field_declaration") {
      (member.fields ??= {})[name] = shapeOf(site, field(each, "type"));
    } else {
      const star = optional(each, "receiver")?.text.includes("*") ? "*" : "";
      (member.methods ??= {})[star + name] = signatureOf(site, each);
    }
  }
  return member;
}

/** A large number is all but a power of two here, so it compresses best in hexadecimal. */
function digitsOf(number: bigint): string {
  return number > 2n ** 64n ? `0x${number.toString(16)}` : String(number);
}

function signatureOf(site: Site, node: Node): Shape {
  const shapesOf = (list: Node | undefined): Shape[] =>
    parametersOf(list).map(({ type, isVariadic }) =>
      isVariadic ? ["...", shapeOf(site, type)] : shapeOf(site, type),
    );
  return [shapesOf(field(node, "parameters")), shapesOf(optional(node, "result"))];
}

function shapeOf(site: Site, node: Node): Shape {
  const partsOf = (whole: Node): Shape[] => parts(whole).map((each) => shapeOf(site, each));
  switch (node.type) {
    case "function_type":
      return signatureOf(site, node);
    case "type_elem":
      return partsOf(node)[0];
    case "generic_type":
      return [fullName(site, field(node, "type")), ...partsOf(field(node, "type_arguments"))];
    default:
      return node.type in FORMS ? [FORMS[node.type], ...partsOf(node)] : fullName(site, node);
  }
}

function fullName({ declared, library, parameters }: Site, node: Node): string {
  const { text } = node;
  if (parameters.includes(text) || Object.hasOwn({ ...PREDECLARED, ...STUB_TYPES }, text)) {
    return text;
  }
  const full = text.includes(".") ? text : `${library}.${text}`;
  return declared.has(full)
    ? full
    : fail(library, node, `no stub declares the type ${text}; declare it, or check its spelling`);
}
