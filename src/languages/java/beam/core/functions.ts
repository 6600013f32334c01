import type { Comparator } from "../../stdlib/util/comparator";

/** A function, or an object whose `apply` method is one. */
export type SerializableFunction<Input, Output> =
  ((input: Input) => Output) | Applying<Input, Output>;

// Functions have an `apply` method too, which would mislead the type checker. So it learns the
// types of a `SimpleFunction` from a field that exists only for it.
interface Applying<Input, Output> {
  readonly signature?: (input: Input) => Output;
  apply(input: NoInfer<Input>): NoInfer<Output>;
}

/** A comparison function, or an object whose `compare` method is one. */
export type SerializableComparator<T> = Comparator<T> | { compare(left: T, right: T): number };

/** A function written as a class. */
export abstract class SimpleFunction<Input, Output> {
  declare readonly signature?: (input: Input) => Output;

  abstract apply(input: Input): Output;
}

/** The result takes one argument, whatever more the model passes. */
export function toFunction<Input, Output>(
  fn: SerializableFunction<Input, Output>,
): (input: Input) => Output {
  return typeof fn === "function" ? (input) => fn(input) : (input) => fn.apply(input);
}

export function toComparator<T>(order: SerializableComparator<T>): Comparator<T> {
  return typeof order === "function" ? order : (left, right) => order.compare(left, right);
}

export function isFunction(value: unknown): value is SerializableFunction<never, unknown> {
  return typeof (value as { apply?: unknown } | null)?.apply === "function";
}

/** How a default label names a learner's class: `ExtractWordsFn` is `ExtractWords`. */
export function shortName(fn: object): string {
  const name = typeof fn === "function" ? "" : fn.constructor.name;
  return name.replace(/(?<=.)(DoFn|CombineFn|Fn)$/, "") || "Anonymous";
}
