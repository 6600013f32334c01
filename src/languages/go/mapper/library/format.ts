/** The stubs as `tools/stubs/go` compiles them. Each type is written once, and cited by position. */
export interface CompiledLibrary {
  shapes: Shape[];
  /** By the names that the flavour exports them under. */
  packages: Record<string, StubPackage>;
}

/**
 * A name such as `int`, `T` or `beam.Scope`, or a form and its parts. The form is a generic's name,
 * a kind of type, `variadic` or `untyped`. The parts of a function are two tuples.
 */
export type Shape = string | [form: string, ...parts: number[]];

export interface StubPackage {
  path: string;
  /** A bare number is the type of a plain function or variable. */
  members: Record<string, StubMember | number>;
  /** The functions whose calls are left out of the TypeScript, or `true` for all. */
  registrations?: string[] | true;
}

export interface StubMember {
  /** Absent for a value. */
  kind?: "alias" | "named" | "record";
  /** For a named type, what is beneath it: that is just `struct` or `interface`, if it is one. */
  type: number;
  parameters?: string[];
  /** A numeric constant's value, as a fraction. */
  constant?: [top: string, bottom: string];
  fields?: Record<string, number>;
  /** A `*` before the name means a pointer receiver. */
  methods?: Record<string, number>;
}
