// `groupBy("kind")` is typed before it knows what it is applied to. So its output is a shape with
// gaps, which `apply` fills from the type of the elements.
import type { PCollection } from "./pvalue";

declare const GAP: unique symbol;

/** Stands for a PCollection of `Shape`, once the gaps in that are filled. */
export interface Shaped<Shape> {
  readonly [GAP]: ["shaped", Shape];
}

/** Stands for the element's field of this name, or for a list of such fields. */
export interface FieldValue<Name> {
  readonly [GAP]: ["field", Name];
}

/** Stands for the elements of one group. */
export interface Group {
  readonly [GAP]: ["group"];
}

/** What a combiner such as `max` gives: one of its inputs. */
export interface OneInput {
  readonly [GAP]: ["input"];
}

export type ResultOf<Output, Input> = Output extends OneInput ? Input : Output;

export type FieldOf<T, Name> = Name extends readonly unknown[]
  ? { -readonly [Index in keyof Name]: FieldOf<T, Name[Index]> }
  : T extends unknown
    ? Name extends keyof T
      ? T[Name]
      : undefined
    : never;

/** What applying a transform to elements of type `T` gives. */
export type Applied<T, Out> =
  Out extends Shaped<infer Shape>
    ? PCollection<{ [Name in keyof Shape]: Filled<T, Shape[Name]> }>
    : Out;

type Filled<T, Part> =
  Part extends FieldValue<infer Name> ? FieldOf<T, Name> : Part extends Group ? Iterable<T> : Part;
