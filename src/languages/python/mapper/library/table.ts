/**
 * Names that one of Python's modules has, and the flavour too. Each maps to its parameters, in
 * Python's order and apart by spaces, then perhaps `-> kind` for its result:
 *
 *     name    passed by position           name?   the same, but optional
 *     :name   goes into an options object  ~name   has no effect here
 *     !name   is refused                   @name   takes a function
 *     *       any more by position         **      any other keyword, into the options object
 *     >1      any more are passed on to the function, after that many arguments of Beam's own
 *
 * A leading `new` marks a class, and `=` alone a constant.
 */
export interface Table {
  /** The module, or "" for the built-ins. */
  module: string;
  /** Other modules that have the same names. */
  alsoIn?: string[];
  /** What the names stand under in TypeScript, such as `beam.io`. */
  under: string;
  names: Record<string, string>;
}

/** Gives several names, apart by spaces, the same description. */
export function each(names: string, description: string): Record<string, string> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, description]));
}
