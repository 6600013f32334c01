import * as model from "../../../../model";
import type { Callable } from "../../stdlib/language/protocol";
import { sdkError } from "../core/rules";
import { toMillis, type Seconds } from "./timestamp";

/** Names a cell of state. `DoFn.StateParam` opens it for the key and window at hand. */
export interface StateSpec<State> {
  readonly name: string;
  open(state: model.KeyedState): State;
}

/** The timer of one key and window. Each tag is a timer of its own. */
export interface RuntimeTimer {
  /** Sets the time at which it fires, in place of any earlier setting. */
  set(timestamp: Seconds, dynamic_timer_tag?: string): void;
  /** Cancels it. */
  clear(dynamic_timer_tag?: string): void;
}

const TAG_MARK = "\0";

/** Names a timer. `DoFn.TimerParam` opens it for the key and window at hand. */
export class TimerSpec {
  /** The method that `on_timer` gave it. */
  callback?: Callable;

  constructor(
    readonly name: string,
    private readonly domain: model.TimeDomain,
  ) {}

  open({ state }: model.ProcessContext<unknown>): RuntimeTimer {
    if (!this.callback) {
      throw sdkError(
        "ValueError",
        `The timer "${this.name}" has no method to call.`,
        "Give it one with on_timer.",
      );
    }
    const timer = (tag = ""): model.Timer =>
      state.timer(tag ? this.name + TAG_MARK + tag : this.name, this.domain);
    return {
      set: (timestamp, tag) => timer(tag).set(toMillis(timestamp)),
      clear: (tag) => timer(tag).clear(),
    };
  }
}

/** The timer that each method answers. */
export const timerOfMethod = new WeakMap<Callable, TimerSpec>();

/** The method of a DoFn that answers one of the model's timers, and the timer's tag. */
export function firedTimer(fn: object, fullName: string): { callback: Callable; tag?: string } {
  const [name, tag] = fullName.split(TAG_MARK);
  for (let owner = Object.getPrototypeOf(fn); owner; owner = Object.getPrototypeOf(owner)) {
    const members = Object.values(Object.getOwnPropertyDescriptors(owner));
    const found = members.find(({ value }) => timerOfMethod.get(value)?.name === name);
    if (found) {
      return { callback: found.value, tag };
    }
  }
  throw new model.PipelineError(`No method of this DoFn answers the timer "${name}".`, {
    hint: "Pass on_timer one of the DoFn's own methods.",
  });
}
