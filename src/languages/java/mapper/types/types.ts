import type { Node } from "web-tree-sitter";

/** The numbers come in the order in which they widen. */
export const PRIMITIVES = [
  "byte",
  "short",
  "char",
  "int",
  "long",
  "float",
  "double",
  "boolean",
  "void",
] as const;

export type PrimitiveName = (typeof PRIMITIVES)[number];

export interface ClassType {
  kind: "class";
  info: ClassInfo;
  args: JavaType[];
  /** For each argument that is only a bound: `List<? extends Number>` has the argument `Number`. */
  wildcards?: (Wildcard | undefined)[];
}

export type Wildcard = "extends" | "super";

/** Compared by identity. */
export interface TypeVariable {
  kind: "variable";
  name: string;
  /** The class whose members its values have. */
  bound?: JavaType;
  /** All that it is declared to extend. */
  bounds?: JavaType[];
}

export type JavaType =
  | { kind: "primitive"; name: PrimitiveName }
  | { kind: "array"; item: JavaType }
  | ClassType
  | TypeVariable
  | { kind: "null" }
  /** A wildcard, or what inference could not settle. It can do what any object can. */
  | { kind: "unknown" }
  /** The type of something already reported. Anything goes, so that one fault is told once. */
  | { kind: "opaque" };

export interface Member {
  name: string;
  /** Its name in TypeScript. */
  outputName: string;
  owner: ClassInfo;
  isStatic: boolean;
  /** How a use of it is written, when not by its name: `$0` is the receiver, `$1` an argument. */
  template?: string;
  /** The declaration, for a member of the program's own. */
  node?: Node;
}

export interface Field extends Member {
  type: JavaType;
  /** The variable declarator, which holds its first value. */
  declarator?: Node;
}

export interface Method extends Member {
  typeParameters: TypeVariable[];
  parameters: JavaType[];
  /** The last parameter, an array, takes any number of arguments. */
  isVariadic: boolean;
  returns: JavaType;
  /** A library method that gives `null` in the ordinary course of things, as `Map.get` does. */
  mayGiveNull?: boolean;
  /** A plainer template, for a call whose result is not used. */
  statementTemplate?: string;
  /** The checked exceptions that a library method declares. */
  throws?: string[];
}

export interface ClassInfo {
  name: string;
  outputName: string;
  /** Such as `java.util.Map.Entry`. */
  qualifiedName: string;
  kind: "class" | "interface" | "enum" | "record";
  typeParameters: TypeVariable[];
  supertypes: ClassType[];
  fields: Field[];
  methods: Method[];
  constructors: Method[];
  nested: Map<string, ClassInfo>;
  library?: LibraryFacts;
  source?: SourceFacts;
}

export interface LibraryFacts {
  module: string;
  /** How the type is written, when not by its name. */
  spelling?: string;
  /** Its values are plain functions, and its first method is the call. */
  isFunctional?: boolean;
  /** A program may extend or implement it. */
  isOpen?: boolean;
  /** It names `Serializable` itself, which `supertypes` leaves out. Its subtypes inherit this. */
  isSerializable?: boolean;
}

export interface SourceFacts {
  node: Node;
  /** The members and the comments between them. */
  body: Node[];
  /** The classes that extend or implement it directly. */
  subtypes: ClassInfo[];
  /** Its static members become top-level functions and variables. */
  isFlattened: boolean;
  /** An inner class that uses its outer instance, which its constructor then takes first. */
  outer?: ClassInfo;
  /** Declared inside a method or an expression, where it stays. Other classes move to the top. */
  isLocal: boolean;
  /** What a local class calls the `this` around it, once it has needed to. */
  outerAlias?: string;
  /** An anonymous class that is written as a function. */
  isDissolved?: boolean;
  /** It extends or implements something that was refused. */
  hasUnknownParent?: boolean;
}

export const UNKNOWN: JavaType = { kind: "unknown" };
export const OPAQUE: JavaType = { kind: "opaque" };
export const NULL: JavaType = { kind: "null" };

export function primitive(name: PrimitiveName): JavaType {
  return { kind: "primitive", name };
}

export const INT = primitive("int");
export const LONG = primitive("long");
export const CHAR = primitive("char");
export const BOOLEAN = primitive("boolean");
export const VOID = primitive("void");

export function arrayOf(item: JavaType, dimensions = 1): JavaType {
  return dimensions === 0 ? item : arrayOf({ kind: "array", item }, dimensions - 1);
}

/** Arguments that are left out are unknown, as in a raw type. */
export function classType(info: ClassInfo, args: JavaType[] = []): ClassType {
  return {
    kind: "class",
    info,
    args: info.typeParameters.map((_, index) => args[index] ?? UNKNOWN),
  };
}

/** The type of `this` inside a class. */
export function ownType(info: ClassInfo): ClassType {
  return classType(info, info.typeParameters);
}

export function emptyClass(
  name: string,
  qualifiedName: string,
  kind: ClassInfo["kind"],
): ClassInfo {
  return {
    name,
    outputName: name,
    qualifiedName,
    kind,
    typeParameters: [],
    supertypes: [],
    fields: [],
    methods: [],
    constructors: [],
    nested: new Map(),
  };
}

/** Whether a type is the primitive or the library class of this name. */
export function is(type: JavaType | undefined, name: string): boolean {
  return type?.kind === "class"
    ? type.info.library !== undefined && type.info.name === name
    : type?.kind === "primitive" && type.name === name;
}

/** A type with its arguments, as in `KV<String, Long>`. */
export function fullName(type: JavaType): string {
  if (type.kind !== "class" || type.args.length === 0) {
    return type.kind === "array" ? `${fullName(type.item)}[]` : typeName(type);
  }
  const args = type.args.map((arg) => (/unknown|opaque/.test(arg.kind) ? "?" : fullName(arg)));
  return `${type.info.name}<${args.join(", ")}>`;
}

/** A type as Java writes it, for messages. */
export function typeName(type: JavaType): string {
  switch (type.kind) {
    case "class":
      return type.info.name;
    case "array":
      return `${typeName(type.item)}[]`;
    case "primitive":
    case "variable":
      return type.name;
    default:
      return type.kind === "null" ? "null" : "Object";
  }
}
