import type { Node } from "web-tree-sitter";
import type {
  CompiledClass,
  CompiledLibrary,
  CompiledMember,
  MemberTraits,
} from "../../../src/languages/java/mapper/library/compiled";
import { childOfType } from "../../../src/languages/java/mapper/syntax";
import { field, parts } from "../../../src/languages/shared/mapper/nodes";
import { Names } from "./names";
import { fail, type ClassStub, type MemberStub, type Stub } from "./read";

/** What the mapper needs of the stubs. What is empty or usual is left out. */
export function compileLibrary(classes: ClassStub[]): CompiledLibrary {
  const names = new Names(classes);
  const library: CompiledLibrary = {};
  for (const stub of classes) {
    (library[stub.packageName] ??= []).push(compileClass(stub, names));
  }
  return library;
}

function compileClass(stub: ClassStub, names: Names): CompiledClass {
  const { node, annotations, typeParameters } = stub;
  const kind = (["interface", "enum"] as const).find((each) => node.type.startsWith(each));
  const interfaces =
    childOfType(node, "super_interfaces") ?? childOfType(node, "extends_interfaces");
  const supertypes = [
    ...parts(childOfType(node, "superclass")),
    ...parts(childOfType(interfaces, "type_list")),
  ].map((each) => names.wordsOf(each, stub, typeParameters).join(" "));
  const members = (isWanted: (member: MemberStub) => unknown): CompiledMember[] | undefined =>
    unlessEmpty(
      merged(stub.members.filter(isWanted).map((each) => compileMember(each, stub, names))),
    );
  // The constants of an enum are strings in TypeScript.
  const constants = stub.members.map(({ name }) => `| "${name}"`).join(" ");
  const enumName: CompiledMember = ["name", "String", "$0"];
  return {
    key: names.keyOf(stub),
    kind,
    outputName: annotations.get("Named"),
    module: stub.module,
    spelling: kind === "enum" ? constants : template(stub, "TypeScript", typeParameters),
    isFunctional: annotations.has("FunctionalInterface") || undefined,
    isOpen: annotations.has("Extendable") || annotations.has("FunctionalInterface") || undefined,
    // It has no members, and as a supertype it would be what most classes have in common.
    isSerializable: supertypes.includes("Serializable") || kind === "enum" || undefined,
    variables: unlessEmpty(typeParameters),
    supertypes: supertypes.filter((each) => each !== "Serializable").join(" ") || undefined,
    constants: members(({ parameters }) => !parameters),
    statics: members(({ parameters, isStatic }) => parameters && isStatic),
    methods: kind === "enum" ? [enumName] : members(({ isStatic }) => !isStatic),
  };
}

function compileMember(member: MemberStub, owner: ClassStub, names: Names): CompiledMember {
  const { node, name, parameters = [], annotations, typeParameters } = member;
  if (node.type === "enum_constant") {
    return [name, names.keyOf(owner), '"$name"'];
  }
  if (!member.parameters && !member.isStatic) {
    fail(member, `${name} is a field of each object, and stubs have none; declare a getter`);
  }
  const variables = [...typeParameters, ...owner.typeParameters];
  const wordsOf = (type: Node): string[] => names.wordsOf(type, owner, variables);
  const words = [
    ...parameters.flatMap(({ node: each }) => [
      ...(each.type === "spread_parameter" ? ["..."] : []),
      ...wordsOf(parts(each)[0]),
    ]),
    ...(name === "new" ? [] : wordsOf(field(node, "type"))),
  ];
  const ownVariables = typeParameters.filter((each) => !owner.typeParameters.includes(each));
  const inOrderOfUse = [...new Set(words)].filter((word) => ownVariables.includes(word));
  const parameterNames = parameters.map((each) => each.name);
  const bounds = parts(childOfType(node, "type_parameters")).flatMap((each) =>
    parts(childOfType(each, "type_bound")).map((bound) => [
      parts(each)[0].text,
      wordsOf(bound).join(" "),
    ]),
  );
  const traits: MemberTraits = {
    bounds: unlessEmpty(bounds) && Object.fromEntries(bounds),
    typeParameters: inOrderOfUse.join() === typeParameters.join() ? undefined : typeParameters,
    statementTemplate: template(member, "AsStatement", variables, parameterNames),
    mayGiveNull: annotations.has("Nullable") || undefined,
    throws: unlessEmpty(parts(childOfType(node, "throws")).flatMap(wordsOf)),
  };
  // With `$name` in place of their own names, more members can share an entry.
  const ownName = new RegExp(`(?<!\\b(beam|jdk|schemas))\\.${name}\\b`, "g");
  const code = template(member, "TypeScript", variables, parameterNames)?.replace(
    ownName,
    ".$$name",
  );
  const types = words.join(" ");
  if (Object.values(traits).some(Boolean)) {
    return [name, types, code ?? "", traits];
  }
  return code ? [name, types, code] : [name, types];
}

/** The mapper knows arguments by position: `$0` is the receiver, and `$*` all the others. */
function template(
  stub: Stub,
  annotation: string,
  variables: string[],
  parameters: string[] = [],
): string | undefined {
  return stub.annotations.get(annotation)?.replace(/\$(\w+)/g, (whole, name: string) => {
    const position = ["this", ...parameters].indexOf(name);
    if (position >= 0 || name === "arguments") {
      return position >= 0 ? `$${position}` : "$*";
    }
    return name === "returns" || variables.includes(name)
      ? whole
      : fail(stub, `${whole} means nothing in ${stub.name}; name one of its parameters`);
  });
}

/** Joins neighbours only, since the order of overloads breaks ties between them. */
function merged(members: CompiledMember[]): CompiledMember[] {
  const entries: CompiledMember[] = [];
  for (const member of members) {
    const last = entries.at(-1);
    const isAlike = JSON.stringify(last?.slice(1)) === JSON.stringify(member.slice(1));
    if (last && isAlike && ![last[0], member[0]].includes("new")) {
      last[0] += ` ${member[0]}`;
    } else {
      entries.push(member);
    }
  }
  return entries;
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
