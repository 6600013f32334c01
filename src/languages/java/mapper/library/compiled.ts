// The shape of stubs/compiled/library.json, which tools/stubs/java writes.

/**
 * Types as words, each before its arguments: `Map K List V` is `Map<K, List<V>>`. An array is
 * `[] T`, or `... T` as a parameter. A word that means nothing else is a method's type variable.
 */
export type CompiledTypes = string;

export interface MemberTraits {
  /** Only if their order is not that in which the parameters and the result first name them. */
  typeParameters?: string[];
  /** The class that a type parameter must extend, by the parameter's name. */
  bounds?: Record<string, CompiledTypes>;
  statementTemplate?: string;
  mayGiveNull?: true;
  throws?: string[];
}

/** Members that differ only in name share an entry. Its types are the parameters, then the result. */
export type CompiledMember = [names: string, CompiledTypes, template?: string, MemberTraits?];

export interface CompiledClass {
  /** Its name within its package. Of two alike, the one for schemas has its full name. */
  key: string;
  kind?: "interface" | "enum";
  outputName?: string;
  module?: string;
  spelling?: string;
  isFunctional?: true;
  isOpen?: true;
  isSerializable?: true;
  variables?: string[];
  supertypes?: CompiledTypes;
  constants?: CompiledMember[];
  statics?: CompiledMember[];
  methods?: CompiledMember[];
}

/** The classes of each package. An outer class comes before those in it. */
export type CompiledLibrary = Record<string, CompiledClass[]>;

export const BEAM_MODULE = "beam/java";
export const JDK_MODULE = "beam/java/jdk";
export const SCHEMAS_MODULE = "beam/java/schemas";
