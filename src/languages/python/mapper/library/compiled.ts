import type { Kind } from "../types/types";

// What `tools/stubs/python` makes of the stubs. `stubs/_markers.pyi` explains the terms.

/** What may hold for a parameter, as bits. */
export const Trait = { optional: 1, takesFunction: 2, option: 4, ignored: 8, refused: 16 };

/** How the flavour takes the arguments of a call. */
export interface Convention {
  /** The traits of each named parameter, in Python's order. */
  parameters?: Record<string, number>;
  /** How many parameters stand before `*args`, if it has that. */
  restAt?: number;
  /** Any other keyword goes into the options object. */
  keywords?: boolean;
  /** Further arguments go to its function, after so many of Beam's own. */
  passesOnAfter?: number | "any";
  ignoresAll?: boolean;
  /** The fewest and the most arguments, of a built-in method that is passed them unchecked. */
  counts?: number[];
}

/** Of Python's classes, a `class` needs `new`, a `factory` does not, and a `group` has no instances. */
type ClassRole = "class" | "factory" | "group" | "hidden";
export type Role = ClassRole | "function" | "constant" | "method" | "attribute" | "syntax";

export interface Member extends Convention {
  role: Role;
  /** The path of the class of its value or result. */
  type?: string;
  /** The kind of its result, where that is certain. */
  kind?: Kind;
  base?: string;
  isNative?: boolean;
  mutates?: boolean;
  isAbstract?: boolean;
}

export interface Library {
  /** By the path of their module or class, and then by name. */
  members: Record<string, Record<string, Member>>;
  /** Each other way to reach a member or a module, with the path that it is known by. */
  aliases: Record<string, string>;
  /** The name in TypeScript, for each path whose name does not follow from its owner's. */
  inFlavour: Record<string, string>;
  /** The built-ins that Python has and the flavour has not. */
  unsupported: string[];
}
