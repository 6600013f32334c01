import type { Combiner } from "../combiners/combiner";
import type { Timestamped } from "../time/stamp";
import type { WindowFn } from "../time/window-fns";
import type { Collection } from "./collection";
import type { DoFn } from "./do-fn";
import type { Transform } from "./graph";

// The seven primitives. Every transform of every flavour is made of these.

/** Elements by index, so that a long sequence never has to be in memory. */
export interface Indexed<T> {
  readonly length: number;
  at(index: number): T | undefined;
}

export interface SourceWork {
  kind: "source";
  /** Called when the run starts. */
  open(): Indexed<unknown>;
  /** Whether `open` gives `Timestamped` values. */
  timestamped: boolean;
  /** Whether this is the learner's data, which Check may vary. An impulse is not. */
  isData: boolean;
  /** Whether its elements are written out in the program. */
  isLiteral?: boolean;
}

export type StreamEvent<T> =
  | { kind: "elements"; elements: Timestamped<T>[] }
  | { kind: "watermark"; to: number }
  | { kind: "processingTime"; by: number };

export interface StreamWork {
  kind: "stream";
  events: StreamEvent<unknown>[];
}

export interface ParDoWork {
  kind: "parDo";
  fn: DoFn<unknown, unknown>;
  sideInputs: SideInput<unknown>[];
  /** Grows while the graph is built, since an SDK may name an output by asking for it. */
  tagged: Map<string, Collection<unknown>>;
  /** Whether emitting to a tag that is not in `tagged` is an error, or is ignored. */
  rejectsUnknownTags: boolean;
  stateful: boolean;
  /** How far an output's timestamp may lie before its input's. */
  allowedSkew: number;
  isUserFn?: boolean;
}

export interface GroupWork<In = unknown, Key = unknown, Value = unknown, Result = unknown> {
  kind: "group";
  /** Absent for a global combine. */
  keyOf?(element: In): Key;
  valueFrom(element: In): Value;
  combiner: Combiner<Value, unknown, Result>;
  toOutput(key: Key, result: Result): unknown;
  /** Whether empty input gives the result of an empty accumulator, or nothing. */
  hasDefault: boolean;
  /** For a join, whose inputs are tagged on the way in: an element as it was, and whose it was. */
  asWritten?(element: In): { element: unknown; input: Collection<unknown> };
}

export interface WindowWork {
  kind: "window";
  /** Absent when only the trigger changes. */
  windowFn?: WindowFn;
}

export type Work =
  | SourceWork
  | StreamWork
  | ParDoWork
  | GroupWork
  | WindowWork
  | { kind: "flatten" }
  | { kind: "reshuffle" };

/** What some steps are part of, where their kinds do not tell. An exercise may ask for one. */
export type Purpose = "assertion" | "partition" | "join";

export interface Step<W extends Work = Work> {
  readonly id: number;
  readonly work: W;
  readonly transform: Transform;
  readonly inputs: readonly Collection<unknown>[];
  readonly output: Collection<unknown>;
  /** Its result is meant to vary from run to run. */
  readonly random: boolean;
  readonly purpose?: Purpose;
}

/** A whole collection, one window at a time, as a value that a DoFn can read. */
export interface SideInput<View> {
  readonly collection: Collection<unknown>;
  /** Whether a new firing always replaces the earlier ones. */
  readonly latestOnly: boolean;
  toView(elements: unknown[]): View;
}

export function sideInputsOf({ work }: Step): SideInput<unknown>[] {
  return work.kind === "parDo" ? work.sideInputs : [];
}

export function outputsOf({ work, output }: Step): Collection<unknown>[] {
  return work.kind === "parDo" ? [output, ...work.tagged.values()] : [output];
}
