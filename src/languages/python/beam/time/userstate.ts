import type * as model from "../../../../model";
import type { Coder } from "../core/coders";
import { breaksRule } from "../core/rules";
import { fallBackOnOlderRunner, streamed } from "../core/streamed";
import type { Any, Callable } from "../../stdlib/language/protocol";
import { toCombiner, type Combining } from "../transforms/combine-fn";
import { ToSetCombineFn } from "../transforms/combiners";
import { valueCheckFor } from "./state-rules";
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
  coder?: Coder,
): StateSpec<ValueState<T>> {
  const check = valueCheckFor(coder);
  return {
    name,
    open(state) {
      const cell = state.value<T>(name);
      return {
        read: () => (cell.read() ?? null) as T,
        write(value) {
          check(value);
          cell.write(value);
        },
        clear: () => cell.clear(),
      };
    },
  };
}

/** Declares state that holds any number of values for each key and window. */
export function BagStateSpec<T = Any>(
  name: string,
  coder?: Coder,
): StateSpec<AccumulatingState<T, T[]>> {
  const shown = (values: T[]): T[] =>
    streamed(
      values,
      "What a bag's read() gives",
      "Make a list of it first: list(bag.read()).",
    ) as T[];
  return checkingValues({ name, open: (state) => state.bag<T>(name) }, coder, shown);
}

/** Declares state that holds distinct values for each key and window. */
export function SetStateSpec(name: string, coder?: Coder): StateSpec<AccumulatingState<Any, Any>> {
  return checkingValues(CombiningValueStateSpec(name, ToSetCombineFn()), coder);
}

function checkingValues<In, Out>(
  { name, open }: StateSpec<AccumulatingState<In, Out>>,
  coder?: Coder,
  shown = (values: Out): Out => values,
): StateSpec<AccumulatingState<In, Out>> {
  const check = valueCheckFor(coder);
  return {
    name,
    open(state) {
      const cell = open(state);
      return {
        add(value) {
          check(value);
          cell.add(value);
        },
        read: () => shown(cell.read()),
        clear: () => cell.clear(),
      };
    },
  };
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
  if (!Object.values(TimeDomain).includes(time_domain)) {
    const hint = "Give TimeDomain.WATERMARK or TimeDomain.REAL_TIME.";
    breaksRule("ValueError", `The timer "${name}" is given no time domain that Beam has.`, hint);
  }
  if (time_domain === TimeDomain.REAL_TIME) {
    fallBackOnOlderRunner();
  }
  return new Spec(name, time_domain);
}

/** Has a timer call a DoFn's method: `static { on_timer(this.FLUSH, this.prototype.flush); }` */
export function on_timer(timer: Spec, method: Callable): void {
  timer.callback = method;
  timerOfMethod.set(method, timer);
}
