import type { Combiner } from "../combiners/combiner";
import type { Pane } from "../time/stamp";
import type { Window } from "../time/window";
import type { SideInput } from "./steps";

/** The code of an element-wise step. Every flavour's DoFn is adapted to this one. */
export interface DoFn<In, Out> {
  setup?(): void;
  startBundle?(): void;
  /** Return whatever the learner's function returned: a promise is then reported as a mistake. */
  process(element: In, context: ProcessContext<Out>): unknown;
  finishBundle?(context: ProcessContext<Out>): void;
  teardown?(): void;
  /** For a stateful step. `context.timestamp` is the time that the timer's output takes. */
  onTimer?(timer: FiredTimer, context: ProcessContext<Out>): unknown;
  /** For a stateful step: the last call for a key and window, before their state is freed. */
  onWindowExpiration?(context: ProcessContext<Out>): unknown;
}

/** Where an element goes, when not to the main output under the stamp at hand. */
export interface OutputOptions {
  tag?: string;
  timestamp?: number;
  /** For `finishBundle`, which has no element to take a window from. */
  window?: Window;
}

/** A step has one context for its whole life; what it reads follows the element at hand. */
export interface ProcessContext<Out> {
  readonly timestamp: number;
  readonly window: Window;
  readonly pane: Pane;
  emit(value: Out): void;
  emitWith(value: unknown, options: OutputOptions): void;
  sideInput<View>(input: SideInput<View>): View;
  /** The state and timers of the key and window at hand. For a stateful step only. */
  readonly state: KeyedState;
}

export type TimeDomain = "event" | "processing";

/** Each cell is found by its name, and starts empty. */
export interface KeyedState {
  readonly key: unknown;
  value<T>(name: string): ValueState<T>;
  bag<T>(name: string): CombiningState<T, T[]>;
  combining<In, Accumulator, Out>(
    name: string,
    combiner: Combiner<In, Accumulator, Out>,
  ): CombiningState<In, Out>;
  timer(name: string, domain: TimeDomain): Timer;
}

export interface ValueState<T> {
  read(): T | undefined;
  write(value: T): void;
  clear(): void;
}

export interface CombiningState<In, Out> {
  add(value: In): void;
  read(): Out;
  isEmpty(): boolean;
  clear(): void;
}

export interface Timer {
  /** The watermark or the processing time, by the timer's domain. */
  readonly now: number;
  /** Replaces an earlier setting. It fires once its clock is past `time`. */
  set(time: number, outputTimestamp?: number): void;
  clear(): void;
}

export interface FiredTimer {
  name: string;
  domain: TimeDomain;
  time: number;
}
