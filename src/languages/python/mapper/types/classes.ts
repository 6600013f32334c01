import { argumentsOf, decoratorsOf, keywordArgument, undecorated, type Syntax } from "../syntax";
import type { Program } from "./program";

/** A field of a dataclass or named tuple. */
export interface Field {
  name: string;
  fallback?: Syntax;
}

export type MethodKind = "instance" | "static" | "class" | "getter" | "setter";

/** A class of the program's own. */
export interface ClassModel {
  name: string;
  /** Its definition, or the call of `namedtuple` that makes it. */
  node: Syntax;
  /** The base classes that mean something when the program runs. */
  bases: Syntax[];
  parent?: ClassModel;
  /** The path of the library class that it extends, directly or not. */
  root?: string;
  /** Its own methods and nested classes. */
  members: Map<string, Syntax>;
  /** Its `@dataclass`, if it has one. */
  dataclass?: Syntax;
  /** The fields that its constructor takes, inherited ones first. */
  fields?: Field[];
}

export const NAMED_TUPLE = "typing.NamedTuple";
export const ENUM = "enum.Enum";
const EMPTY_BASES = ["object", "abc.ABC", "typing.Generic"];

export function describeClass(program: Program, node: Syntax): ClassModel {
  const bases = (node.find("superclasses")?.parts ?? []).filter((base) => {
    const named = base.is("subscript") ? base.get("value") : base;
    return !base.is("keyword_argument") && !EMPTY_BASES.includes(program.pathOf(named) ?? "");
  });
  const parent = bases[0] && program.classOf(bases[0]);
  const root = parent ? parent.root : bases[0] && program.pathOf(bases[0]);
  const definitions = node.get("body").parts.map(undecorated);
  const members = new Map(
    definitions
      .filter((part) => part.is("function_definition", "class_definition"))
      .map((part) => [part.get("name").text, part]),
  );
  const dataclass = decoratorsOf(node).find(
    (decorator) => program.decoratorPath(decorator) === "dataclasses.dataclass",
  );
  const hasFields = dataclass !== undefined || (root === NAMED_TUPLE && !parent);
  const fields = hasFields ? fieldsOf(node, parent) : undefined;
  return { name: node.get("name").text, node, bases, parent, root, members, dataclass, fields };
}

/** The statements of a class that have the form `name: type`, with or without a value. */
export function annotatedAssignments(node: Syntax): Syntax[] {
  return node
    .get("body")
    .parts.map((statement) => statement.parts[0])
    .filter((part) => part?.is("assignment") && part.find("type"))
    .filter((part) => !part.get("type").text.includes("ClassVar"));
}

function fieldsOf(node: Syntax, parent?: ClassModel): Field[] {
  const own = annotatedAssignments(node).map((part) => ({
    name: part.get("left").text,
    fallback: part.find("right"),
  }));
  const all = [...(lineage(parent).find(({ fields }) => fields)?.fields ?? []), ...own];
  return [...new Map(all.map((field) => [field.name, field])).values()];
}

/** The class that `namedtuple("Name", fields)` makes, if its fields are spelled out. */
export function describeNamedTuple(call: Syntax): ClassModel | undefined {
  const [name, list] = argumentsOf(call);
  if (!name?.is("string") || !list?.is("string", "list", "tuple")) {
    return undefined;
  }
  const items = list.is("string") ? [list] : list.parts;
  const texts = items.map((item) => (item.is("tuple") ? item.parts[0] : item));
  if (!texts.every((text) => text?.is("string"))) {
    return undefined;
  }
  const wordsIn = (text: Syntax): string[] => text.parts[1].text.match(/[\p{L}\d_]+/gu) ?? [];
  const names = texts.flatMap(wordsIn);
  const defaults = keywordArgument(call, "defaults")?.parts ?? [];
  const fields = names.map((field, index) => ({
    name: field,
    fallback: defaults[index - names.length + defaults.length],
  }));
  const [root, members] = [NAMED_TUPLE, new Map<string, Syntax>()];
  return { name: wordsIn(name).join(""), node: call, bases: [], root, members, fields };
}

/** A class and its ancestors, nearest first. */
export function lineage(model: ClassModel | undefined): ClassModel[] {
  return model ? [model, ...lineage(model.parent)] : [];
}

export function findMember(model: ClassModel | undefined, name: string): Syntax | undefined {
  return lineage(model)
    .find(({ members }) => members.has(name))
    ?.members.get(name);
}

/** The class definition whose body holds this definition. */
export function ownerOf(definition: Syntax): Syntax | undefined {
  const statement = definition.parent!.is("decorated_definition") ? definition.parent! : definition;
  const owner = statement.parent?.parent;
  return !definition.is("lambda") && owner?.is("class_definition") ? owner : undefined;
}

const METHOD_DECORATORS = new Map<string, MethodKind>([
  ["staticmethod", "static"],
  ["classmethod", "class"],
  ["property", "getter"],
]);

export function kindOfDecorator({ text }: Syntax): MethodKind | undefined {
  return text.endsWith(".setter") ? "setter" : METHOD_DECORATORS.get(text);
}

/** What kind of method a function is, if it is one. */
export function methodKind(fn: Syntax): MethodKind | undefined {
  return ownerOf(fn) && (decoratorsOf(fn).map(kindOfDecorator).find(Boolean) ?? "instance");
}

/** True if the function's first parameter is its instance or class. */
export function hasReceiver(fn: Syntax): boolean {
  return (methodKind(fn) ?? "static") !== "static";
}
