import {
  listing,
  PipelineError,
  type Combiner,
  type CombiningState,
  type FiredTimer,
  type KeyedState,
  type TimeDomain,
  type Timer,
  type ValueState,
  type Window,
} from "../../model";

export interface PendingTimer extends FiredTimer {
  cell: StateCell;
  /** The timestamp of what it emits. The output watermark waits for it. */
  outputTimestamp: number;
}

/** What a cell needs of its step in order to set timers. */
export interface TimerService {
  now(domain: TimeDomain): number;
  /** The timestamp of the element or timer at hand. */
  currentTimestamp(): number;
  schedule(timer: PendingTimer): void;
}

/** The state and timers of one key in one window. */
export class StateCell implements KeyedState {
  readonly timers = new Map<string, PendingTimer>();
  readonly #contents = new Map<string, unknown>();

  constructor(
    readonly key: unknown,
    readonly window: Window,
    readonly expiry: number,
    private readonly service: TimerService,
  ) {}

  value<T>(name: string): ValueState<T> {
    return {
      read: () => this.#contents.get(name) as T | undefined,
      write: (value) => void this.#contents.set(name, value),
      clear: () => void this.#contents.delete(name),
    };
  }

  bag<T>(name: string): CombiningState<T, T[]> {
    const bag = this.combining(name, listing<T>());
    // A copy, since the reader may emit it and then add to the bag.
    return { ...bag, read: () => [...bag.read()] };
  }

  combining<In, Accumulator, Out>(
    name: string,
    combiner: Combiner<In, Accumulator, Out>,
  ): CombiningState<In, Out> {
    const isEmpty = (): boolean => !this.#contents.has(name);
    const current = (): Accumulator =>
      isEmpty() ? combiner.create() : (this.#contents.get(name) as Accumulator);
    return {
      add: (value) => void this.#contents.set(name, combiner.add(current(), value)),
      read: () => combiner.extract(current()),
      isEmpty,
      clear: () => void this.#contents.delete(name),
    };
  }

  timer(name: string, domain: TimeDomain): Timer {
    return {
      now: this.service.now(domain),
      set: (time, outputTimestamp) => this.#setTimer({ name, domain, time }, outputTimestamp),
      clear: () => void this.timers.delete(name),
    };
  }

  #setTimer(timer: FiredTimer, outputTimestamp?: number): void {
    const isEventTime = timer.domain === "event";
    if (Number.isNaN(timer.time) || (isEventTime && timer.time > this.expiry)) {
      throw new PipelineError(
        `The timer "${timer.name}" is set for after its window has expired.`,
        {
          rule: "timerAfterExpiry",
          hint: "Set it no later than the window's last instant plus the allowed lateness.",
        },
      );
    }
    const pending: PendingTimer = {
      ...timer,
      cell: this,
      outputTimestamp:
        outputTimestamp ?? (isEventTime ? timer.time : this.service.currentTimestamp()),
    };
    this.timers.set(timer.name, pending);
    this.service.schedule(pending);
  }
}
