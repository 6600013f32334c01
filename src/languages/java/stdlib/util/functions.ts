type Method = (...args: never[]) => unknown;

/** Java's functional interfaces are plain functions here. These are their methods. */
export const Functions = {
  /** The function that an object stands for. */
  bind: <Name extends string, T extends Record<Name, Method>>(object: T, name: Name): T[Name] =>
    object === null ? object : ((object[name] as Method).bind(object) as T[Name]),
  andThen:
    <A, B, C>(first: (value: A) => B, second: (value: B) => C) =>
    (value: A): C =>
      second(first(value)),
  negate:
    <T>(test: (value: T) => boolean) =>
    (value: T): boolean =>
      !test(value),
  and:
    <T>(first: (value: T) => boolean, second: (value: T) => boolean) =>
    (value: T): boolean =>
      first(value) && second(value),
  or:
    <T>(first: (value: T) => boolean, second: (value: T) => boolean) =>
    (value: T): boolean =>
      first(value) || second(value),
};
