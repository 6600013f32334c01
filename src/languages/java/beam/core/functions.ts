import type { Graph } from "../../../../model";
import type { Comparator } from "../../stdlib/util/comparator";
import { Parcel } from "../serialization/parcel";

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

/** Calls what is in a parcel, with one argument, whatever more the model passes. */
export function toFunction<Input, Output>(
  parcel: Parcel<SerializableFunction<Input, Output>>,
): (input: Input) => Output {
  return typeof parcel.content === "function"
    ? (input) => (parcel.content as (input: Input) => Output)(input)
    : (input) => (parcel.content as Applying<Input, Output>).apply(input);
}

/** The function as the workers will have it. Call this while its transform is being applied. */
export function send<Input, Output>(
  fn: SerializableFunction<Input, Output>,
  { graph }: { graph: Graph },
): (input: Input) => Output {
  return toFunction(new Parcel(fn).post(graph));
}

export function toComparator<T>(parcel: Parcel<SerializableComparator<T>>): Comparator<T> {
  return (left, right) => {
    const order = parcel.content;
    return typeof order === "function" ? order(left, right) : order.compare(left, right);
  };
}

export function isFunction(value: unknown): value is SerializableFunction<never, unknown> {
  return typeof (value as { apply?: unknown } | null)?.apply === "function";
}

/** How a default label names a learner's class: `ExtractWordsFn` is `ExtractWords`. */
export function shortName(fn: object): string {
  const name = typeof fn === "function" ? "" : fn.constructor.name;
  return name.replace(/(?<=.)(DoFn|CombineFn|Fn)$/, "") || "Anonymous";
}
