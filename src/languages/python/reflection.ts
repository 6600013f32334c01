// What the real SDK learns of a program by reflection: annotations, decorators, bytecode and
// closures. The mapper writes it into notes, which run but are not shown, and the flavour reads it.

/** A type as the SDK sees it, such as `int`, or `tuple` with a hint for each part. */
export interface Hint {
  name: string;
  args?: Hint[];
  /** For a class of the program's own: its name, then those of its bases. */
  lineage?: string[];
  /** For a named tuple: the types of its fields. */
  fields?: Hint[];
  /** It may be wrong: the program said so, or the SDK saw only part of a function. */
  isDeclared?: boolean;
  /** It was written as a tuple or a list of types, such as `(str, int)`. */
  isMalformed?: boolean;
}

/** The type of a function's result, in terms of the types of its arguments. */
export interface Formula extends Hint {
  args?: Formula[];
  /** Which argument, or which part of a tuple. */
  index?: number;
  /** How many names a value is unpacked into. */
  count?: number;
}

/** The hint of a parameter, or of the elements that go in. */
export interface Parameter {
  name?: string;
  hint: Hint;
}

/** A variable from outside that a function uses, and that is pickled with it. */
export interface Capture {
  name: string;
  /** What Python calls its type, if its value here does not show that it cannot be pickled. */
  unpicklableType?: string;
  read?(): unknown;
}

/** What is known of a transform, a DoFn or a CombineFn, and of the function that it calls. */
export interface Reflection {
  /** From the function's annotations and decorators. */
  parameters?: Parameter[];
  returns?: Hint;
  /** From its body, if it has no hints. */
  inferred?: Formula;
  /** How many parameters `inferred` takes. */
  arity?: number;
  /** How many of the function's parameters have defaults. */
  defaults?: number;
  /** Whether some `return` of a DoFn's `process` spells out a list. */
  returnsLists?: boolean;
  /** From `with_input_types` and `with_output_types`, which win over the function's own. */
  inputs?: Parameter[];
  output?: Hint;
  captures?: Capture[];
  /** The `runner` that a pipeline was given. */
  runner?: unknown;
}

/** Fits every type. It also stands for whatever is not certain. */
export const ANY: Hint = { name: "Any" };
export const NONE: Hint = { name: "None" };

export function hint(name: string, ...args: Hint[]): Hint {
  return args.length > 0 || name === "tuple" ? { name, args } : { name };
}

/** The types that are also functions, with what calling one gives. `tuples` is `tuple[X, ...]`. */
export const BUILT_IN_TYPES = new Map<string, Hint>([
  ...["int", "float", "str", "bool", "bytes"].map((name) => [name, hint(name)] as const),
  ...["list", "set", "frozenset"].map((name) => [name, hint(name, ANY)] as const),
  ["tuple", hint("tuples", ANY)],
  ["dict", hint("dict", ANY, ANY)],
]);
