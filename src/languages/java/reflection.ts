import type { Position } from "../../model/problem";

// What Beam learns of a program by reflection. The mapper writes it into notes, as plain data, and
// the flavour reads it. Whatever has no note is taken to be in order.

/** A type as a class file keeps it. */
export type ReflectedType =
  | ReflectedClass
  | { kind: "variable"; name: string; isSerializable?: boolean }
  /** The mapper is not sure of it. For a `Create`, it may know what the values do not show. */
  | { kind: "unknown"; createFault?: "mixedClasses" | "nullForTheRest" };

export interface ReflectedClass {
  kind: "class";
  /** Its simple name, such as `KV` or `byte[]`. */
  name: string;
  args: ReflectedType[];
  /** The program declares it. */
  isOwn?: boolean;
  /** It is generic, and was named without its type arguments. */
  isRaw?: boolean;
  isSerializable?: boolean;
  isEnum?: boolean;
  /** It has a transient field, or may hold something that has. */
  hasTransient?: boolean;
  /** The simple name of the class in its `@DefaultCoder`. */
  defaultCoder?: string;
  /** Its fields, if it has a `@DefaultSchema`. */
  schema?: SchemaField[];
}

export interface SchemaField {
  name: string;
  type: ReflectedType;
  isNullable: boolean;
}

/** Something at a place in the program that Beam objects to. */
export interface Fault {
  message: string;
  hint: string;
  position: Position;
}

/** The type arguments that a DoFn, a function or a CombineFn gives to its base class. */
export interface Signature {
  input: ReflectedType;
  output: ReflectedType;
  accumulator?: ReflectedType;
}

export interface DoFnFacts {
  /** The first thing that is wrong with its methods and fields. */
  fault?: Fault;
  /** An `@Element` of another type than the input, which only a schema could convert. */
  elementFault?: Fault;
  /** Where a method asks for an `IntervalWindow`. */
  intervalWindow?: Position;
  /** The `@SideInput` parameters. */
  sideInputs: { name: string; type: ReflectedType; position: Position }[];
  /** The types of the state that was declared without a coder. */
  state: { field: string; type: ReflectedType; position: Position }[];
  /** The `@OnTimer` method of each timer's field. */
  callbacks: [field: string, method: string][];
}

/** What is known of a class, or of a lambda. */
export interface Facts {
  type: ReflectedClass;
  isLambda?: boolean;
  signature?: Signature;
  doFn?: DoFnFacts;
  /** What is wrong with an interface of options. */
  optionsFault?: Fault;
  /** The transient fields, each with the value that it has in a copy. */
  transient?: [field: string, blank: 0 | false | string | null][];
  /** The fields of a base class that is not serializable. They are not written. */
  unwritten?: string[];
  /** For an inner class: the class around it, if that cannot be serialized. */
  unserializableOuter?: string;
}

/** The type variable that a `TupleTag` without braces is noted with. No program can declare it. */
export const ERASED_TAG_TYPE = "TupleTag.V";
