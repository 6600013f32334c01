/** The stubs as `tools/stubs/go` compiles them, by the names that the flavour exports them under. */
export type CompiledLibrary = Record<string, StubPackage>;

/**
 * A type: a name such as `int`, `T` or `beam.Scope`, a function's `[parameters, results]`, or
 * `[form, ...parts]`. The form is `[]`, `*`, `...`, `map`, `untyped`, or the name of a generic.
 */
export type Shape = string | Shape[];

export interface StubPackage {
  path: string;
  members: Record<string, StubMember>;
  /** The functions whose calls are left out of the TypeScript, or `true` for all. */
  registrations?: string[] | true;
}

export interface StubMember {
  /** Absent for a value. */
  kind?: "alias" | "named" | "record";
  /** For a named type, what is beneath it: that is just `struct` or `interface`, if it is one. */
  type: Shape;
  parameters?: string[];
  /** A numeric constant's value, as a fraction. */
  constant?: [top: string, bottom: string];
  fields?: Record<string, Shape>;
  /** A `*` before the name means a pointer receiver. */
  methods?: Record<string, Shape>;
}
