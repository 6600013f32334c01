import type * as model from "../../../../model";
import type { Coder } from "../core/coders";
import type { Any, Callable } from "../../stdlib/language/protocol";
import { toCombiner, type Combining } from "../transforms/combine-fn";
import { ToSetCombineFn } from "../transforms/combiners";
import { timerOfMethod, TimerSpec as Spec, type StateSpec } from "./state-specs";

/** The clock that a timer follows. */
export const TimeDomain = { WATERMARK: "event", REAL_TIME: "processing" } as const;

/** State that holds one value. */
export interface ValueState<T> {
  /** The value, or `None`. */
  read(): T;
  write(value: T): void;
  clear(): void;
}

/** State that values are added to. */
export interface AccumulatingState<In, Out> {
  add(value: In): void;
  read(): Out;
  clear(): void;
}

/** Declares state that holds one value for each key and window. */
export function ReadModifyWriteStateSpec<T = Any>(
  name: string,
  _coder?: Coder,
): StateSpec<ValueState<T>> {
  return {
    name,
    open(state) {
      const cell = state.value<T>(name);
      return {
        read: () => (cell.read() ?? null) as T,
        write: (value) => cell.write(value),
        clear: () => cell.clear(),
      };
    },
  };
}

/** Declares state that holds any number of values for each key and window. */
export function BagStateSpec<T = Any>(
  name: string,
  _coder?: Coder,
): StateSpec<AccumulatingState<T, T[]>> {
  return { name, open: (state) => state.bag<T>(name) };
}

/** Declares state that holds distinct values for each key and window. */
export function SetStateSpec(name: string, _coder?: Coder): StateSpec<AccumulatingState<Any, Any>> {
  return CombiningValueStateSpec(name, ToSetCombineFn());
}

/** Declares state that combines what is added to it. A coder may stand before the function. */
export function CombiningValueStateSpec(
  name: string,
  coderOrFn?: Coder | Combining<Any, Any> | null,
  combine_fn = coderOrFn as Combining<Any, Any>,
): StateSpec<AccumulatingState<Any, Any>> {
  const combiner = toCombiner(combine_fn);
  return { name, open: (state) => state.combining(name, combiner) };
}

/** Declares a timer for each key and window, on one of the clocks of `TimeDomain`. */
export function TimerSpec(name: string, time_domain: model.TimeDomain): Spec {
  return new Spec(name, time_domain);
}

/** Has a timer call a DoFn's method: `static { on_timer(this.FLUSH, this.prototype.flush); }` */
export function on_timer(timer: Spec, method: Callable): void {
  timer.callback = method;
  timerOfMethod.set(method, timer);
}
