import type { error } from "../../stdlib/language/panics";
import type { Typed } from "../../stdlib/language/typed";
import { applyDoFn } from "./do-fn";
import type { CoGBK, KV } from "./elements";
import { nameOf } from "./functions";
import type { Emit, Iter } from "./iterators";
import type * as mtime from "./mtime";
import { apply, unwrap, type PCollection, type Scope } from "./pipeline";
import type { SideInput } from "./side-inputs";

/** The arguments that stand for an element: a value, a key and a value, or a key and iterators. */
export type Arguments<T> = [T] extends [KV<infer K, infer V>]
  ? [key: K, value: V]
  : [T] extends [CoGBK<infer K, infer Values>]
    ? [key: K, ...values: { [Input in keyof Values]: Iter<Values[Input]> }]
    : [element: T];

type SideArguments<Sides extends SideInput[]> = {
  [Index in keyof Sides]: Sides[Index] extends SideInput<infer T>
    ? Iter<T extends KV<infer K, infer V> ? [K, V] : T>
    : never;
};

/** A struct with `ProcessElement`, or a function whose Go signature is declared by `typed`. */
export type DeclaredDoFn = Typed | { ProcessElement(...args: never[]): unknown };

/** A function of the element, then an iterator for each side input, then the emitters. */
export type DoFn<In, Sides extends SideInput[] = []> =
  | (unknown extends In
      ? (...args: never[]) => unknown
      : (...args: [...Arguments<In>, ...SideArguments<Sides>, ...Emit[]]) => unknown)
  | DeclaredDoFn;

type Emitted<Values> = Values extends [mtime.Time, infer First, ...infer Rest]
  ? Emitted<[First, ...Rest]>
  : Values extends [infer K, infer V]
    ? KV<K, V>
    : Values extends [infer T]
      ? T
      : unknown;

/** What a function returns or, failing that, what its emitter takes. */
type Output<Fn> = Fn extends (...args: infer Args) => infer Result
  ? [Result] extends [void | null | error]
    ? Args extends [...unknown[], (...values: infer Values) => void]
      ? Emitted<Values>
      : unknown
    : Exclude<Result, void | null | error>
  : unknown;

type Collections<
  Count extends number,
  Made extends PCollection[] = [],
> = Made["length"] extends Count ? Made : Collections<Count, [...Made, PCollection]>;

type ParDoWith<Result> = <In, Sides extends SideInput[]>(
  s: Scope,
  dofn: DoFn<NoInfer<In>, NoInfer<Sides>>,
  col: PCollection<In>,
  ...sideInputs: Sides
) => Result;

function withOutputs<Count extends number>(count: Count): ParDoWith<Collections<Count>> {
  return (s, dofn, col, ...sides) => addParDo(s, dofn, col, sides, count) as Collections<Count>;
}

function addParDo(
  s: Scope,
  dofn: unknown,
  col: PCollection,
  sides: SideInput[],
  count?: number,
): PCollection[] {
  return apply(s, nameOf(dofn) ?? "ParDo", () => applyDoFn(dofn, unwrap(col), sides, count));
}

/** Calls a function for each element. It returns its output, or emits any number of them. */
export function ParDo<In, Sides extends SideInput[], Fn extends DoFn<In, Sides>>(
  s: Scope,
  dofn: Fn,
  col: PCollection<In>,
  ...sideInputs: Sides
): PCollection<Output<Fn>> {
  return addParDo(s, dofn, col, sideInputs, 1)[0];
}

/** As `ParDo`, for a function with no output. */
export const ParDo0: ParDoWith<void> = (s, dofn, col, ...sides) =>
  void addParDo(s, dofn, col, sides, 0);
/** As `ParDo`, for a function with two outputs: its result, if any, and then its emitters. */
export const ParDo2 = withOutputs(2);
/** As `ParDo`, for a function with three outputs. */
export const ParDo3 = withOutputs(3);
/** As `ParDo`, for a function with four outputs. */
export const ParDo4 = withOutputs(4);
/** As `ParDo`, for a function with five outputs. */
export const ParDo5 = withOutputs(5);
/** As `ParDo`, for a function with six outputs. */
export const ParDo6 = withOutputs(6);
/** As `ParDo`, for a function with seven outputs. */
export const ParDo7 = withOutputs(7);
/** As `ParDo`, for a function with any number of outputs. */
export const ParDoN: ParDoWith<PCollection[]> = (s, dofn, col, ...sides) =>
  addParDo(s, dofn, col, sides);

/** Applies several DoFns, one after another. */
export function Seq(s: Scope, col: PCollection, ...dofns: DoFn<unknown>[]): PCollection {
  return dofns.reduce((current, dofn) => addParDo(s, dofn, current, [], 1)[0], col);
}
