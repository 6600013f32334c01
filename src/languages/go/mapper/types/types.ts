import type { Node } from "web-tree-sitter";
import type { Scope } from "./scope";

export type Type =
  | Basic
  | Named
  | Struct
  | Interface
  | Signature
  | { kind: "slice" | "pointer"; element: Type }
  | { kind: "array"; element: Type; length: number }
  | { kind: "map"; key: Type; element: Type }
  | { kind: "tuple"; members: Type[] }
  /** A type parameter, while type arguments are inferred. */
  | { kind: "parameter"; name: string }
  /** A library value whose insides a program cannot reach or change. */
  | { kind: "opaque" }
  | { kind: "nil" }
  /** The type of what was refused or is missing. It fits everywhere, so one fault gives one message. */
  | { kind: "unknown" };

interface Basic {
  kind: "basic";
  name: string;
  /** A constant that takes the type its context asks for; `name` is its default. */
  isUntyped?: boolean;
}

export interface Named {
  kind: "named";
  name: string;
  /** The library package that declares it. */
  library?: string;
  /** Its name in the TypeScript. */
  code: string;
  underlying(): Type;
  methods: Map<string, Method>;
  /** A struct that the program gave no name. */
  isAnonymous?: boolean;
  /** A library struct that the flavour takes as an object literal. */
  isRecord?: boolean;
  typeArguments: Type[];
}

export interface Method {
  name: string;
  signature(): Signature;
  needsPointer: boolean;
  /** Absent for a method of an interface or of the library. */
  source?: { node: Node; scope: Scope };
}

export interface Field {
  name: string;
  type: Type;
  isEmbedded: boolean;
  /** Absent for a field of the library. */
  node?: Node;
}

export interface Struct {
  kind: "struct";
  fields: Field[];
}

export interface Interface {
  kind: "interface";
  methods: Map<string, Method>;
  /** How a library function wants the values of this parameter: see `stubs/builtin.go`. */
  role?: "printed" | "inspected" | "plain";
}

export interface Signature {
  kind: "func";
  /** The last one is a slice if the function is variadic. */
  params: Type[];
  results: Type[];
  isVariadic: boolean;
}

export function basic(name: string): Basic {
  return { kind: "basic", name };
}

export function untyped(name: string): Basic {
  return { kind: "basic", name, isUntyped: true };
}

export const [INT, BYTE, RUNE, STRING, BOOL] = ["int", "uint8", "int32", "string", "bool"].map(
  basic,
);
export const UNKNOWN: Type = { kind: "unknown" };
export const NIL: Type = { kind: "nil" };
export const VOID: Type = { kind: "tuple", members: [] };
export const ANY: Interface = { kind: "interface", methods: new Map() };

export function under(type: Type): Type {
  return type.kind === "named" ? type.underlying() : type;
}

/** The name of the predeclared type beneath, or "". */
export function basicName(type: Type): string {
  const shape = under(type);
  return shape.kind === "basic" ? shape.name : "";
}

export function isInteger(type: Type): boolean {
  return basicName(type).includes("int");
}

export function isNumeric(type: Type): boolean {
  return /int|float/.test(basicName(type));
}

export function isString(type: Type): boolean {
  return basicName(type) === "string";
}

export function isUntyped(type: Type): type is Basic & { isUntyped: true } {
  return type.kind === "basic" && type.isUntyped === true;
}

export function isUnknown(type: Type): boolean {
  return under(type).kind === "unknown";
}

export function isStruct(type: Type): boolean {
  return under(type).kind === "struct";
}

export function isRecord(type: Type): boolean {
  return type.kind === "named" && type.isRecord === true;
}

export function isInterface(type: Type): boolean {
  return under(type).kind === "interface";
}

export function canBeNil(type: Type): boolean {
  return ["pointer", "slice", "map", "func", "interface"].includes(under(type).kind);
}

/** `time.Duration` for that library type, and "" for any type that is not the library's. */
export function libraryName(type: Type): string {
  return type.kind === "named" && type.library ? `${type.library}.${type.name}` : "";
}

/** An integer in Go, but an object in the flavour, so that an emitter can tell it from a key. */
export function isEventTime(type: Type): boolean {
  return libraryName(type) === "mtime.Time";
}

/** The type that a value takes where nothing asks for another. */
export function defaultType(type: Type): Type {
  return isUntyped(type) ? basic(type.name) : type;
}

export function resultType({ results }: Signature): Type {
  return results.length === 1 ? results[0] : { kind: "tuple", members: results };
}

/** What a PCollection holds: a value, a key and a value, or a key and its groups. */
export interface Elements {
  parts: Type[];
  isGrouped?: boolean;
}
