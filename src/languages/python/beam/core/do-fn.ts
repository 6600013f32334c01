import { at } from "../../stdlib/language/items";
import type { Any } from "../../stdlib/language/protocol";
import { PaneInfo } from "../time/pane";
import { fromMillis, type Timestamp } from "../time/timestamp";
import { windowOf, type BoundedWindow } from "../time/bounded-window";
import type { RuntimeTimer, StateSpec, TimerSpec } from "../time/state-specs";
import { current, currentContext } from "./element";
import { breaksRule } from "./rules";

/** What a DoFn's methods return: their outputs, or nothing. */
export type Outputs<Out> = Iterable<Out> | null | void;

/**
 * The code of a `ParDo`. To learn about the element at hand, give a parameter one of the
 * `...Param` values as its default: `*process(element, time = DoFn.TimestampParam)`.
 */
export abstract class DoFn<In = Any, Out = Any> {
  /** Yields or returns the outputs for one element. */
  abstract process(element: In, ...args: Any[]): Outputs<Out>;

  /** Called once, before the first bundle. */
  setup(): void {}

  /** Called before each bundle of elements. */
  start_bundle(): void {}

  /** Called after each bundle. What it yields must be a `WindowedValue`. */
  finish_bundle(): Outputs<Any> {}

  /** Called once, after the last bundle. */
  teardown(): void {}

  /** In Python, declares the type of the elements that go in. */
  with_input_types(): this {
    return this;
  }

  /** In Python, declares the type of the elements that come out. */
  with_output_types(): this {
    return this;
  }

  /** The element at hand. */
  static get ElementParam(): Any {
    return current.element;
  }

  /** The element's event time. */
  static get TimestampParam(): Timestamp {
    return fromMillis(currentContext().timestamp);
  }

  /** The element's window. */
  static get WindowParam(): BoundedWindow {
    return windowOf(currentContext().window);
  }

  /** Which firing of its window the element came from. */
  static get PaneInfoParam(): PaneInfo {
    return new PaneInfo(currentContext().pane);
  }

  /** The key of the element or timer at hand. */
  static get KeyParam(): Any {
    const { element } = current;
    if (element === undefined) {
      return currentContext().state.key;
    }
    if (!Array.isArray(element) || element.length !== 2) {
      const hint = "Give each element a key first, by mapping it to a tuple of (key, value).";
      breaksRule("ValueError", "KeyParam needs key-value pairs, but an element is not one.", hint);
    }
    return at(element, 0);
  }

  /** The tag that the timer at hand was set with. */
  static get DynamicTimerTagParam(): string {
    return current.timerTag ?? "";
  }

  /** The state of the key and window at hand. */
  static StateParam<State = Any>(spec: StateSpec<State>): State {
    return spec.open(currentContext().state);
  }

  /** The timer of the key and window at hand. */
  static TimerParam(spec: TimerSpec): RuntimeTimer {
    return spec.open(currentContext());
  }
}
