import * as model from "../../../../model";
import type { PipelineOptions } from "../core/options";
import type { PCollectionView } from "../core/p-collection";
import { TupleTag } from "../core/tuples";
import { Duration } from "../../stdlib/joda/duration";
import { Instant } from "../../stdlib/joda/instant";
import { toBoundedWindow, type BoundedWindow } from "../windowing/bounded-window";
import { PaneInfo } from "../windowing/pane-info";
import type { StateSpec } from "./state";
import { Timer, type TimeDomain, type TimerLimits, type TimerSpec } from "./timers";

/** Code that runs on each element. Apply it with `ParDo.of(fn)`. */
export abstract class DoFn<Input, Output> {
  /** Runs once for each element. It may emit any number of outputs through `c`. */
  abstract processElement(element: Input, c: ProcessContext<Input, Output>): void;

  /** Runs once, before any bundle. */
  setup?(c: ProcessContext<Input, Output>): void;

  /** Runs before each bundle. */
  startBundle?(c: ProcessContext<Input, Output>): void;

  /** Runs after each bundle. It may emit with `c.output(value, timestamp, window)`. */
  finishBundle?(c: ProcessContext<Input, Output>): void;

  /** Runs once, after the last bundle. */
  teardown?(): void;

  /** Runs for each key and window just before their state is freed. */
  onWindowExpiration?(c: ProcessContext<Input, Output>): void;

  /** How far before its input's timestamp an output's may lie. */
  getAllowedTimestampSkew(): Duration {
    return Duration.ZERO;
  }
}

/** Takes a DoFn's outputs. */
export interface OutputReceiver<T> {
  /** Emits a value at the timestamp of the element at hand. */
  output(value: T): void;
  /** Emits a value at another event time. */
  outputWithTimestamp(value: T, timestamp: Instant): void;
}

/** Takes the outputs of a DoFn that has several. */
export interface MultiOutputReceiver {
  /** The receiver for one tag. */
  get<T>(tag: TupleTag<T>): OutputReceiver<T>;
}

/** What a ParDo knows that its context needs. */
export interface StepSettings extends TimerLimits {
  options: PipelineOptions;
  mainTag?: string;
  namedViews: Map<string, PCollectionView<unknown>>;
}

/** What a DoFn can see of the element at hand, and where it emits. */
export class ProcessContext<Input, Output> implements OutputReceiver<Output>, MultiOutputReceiver {
  /** The runner's own context. Only the ParDo sets these three. */
  step!: model.ProcessContext<Output>;
  current!: Input;
  firedTimer?: model.FiredTimer;

  constructor(private readonly settings: StepSettings) {}

  /** The element at hand. */
  element(): Input {
    return this.current;
  }

  /** The element's event time. In a timer's callback, the time that its outputs take. */
  timestamp(): Instant {
    return new Instant(this.step.timestamp);
  }

  /** The element's window. Name the kind, as in `window<IntervalWindow>()`, to read its bounds. */
  window<W extends BoundedWindow = BoundedWindow>(): W {
    return toBoundedWindow(this.step.window) as W;
  }

  /** Which firing of its window the element came from. */
  pane(): PaneInfo {
    return new PaneInfo(this.step.pane);
  }

  /** The options that the pipeline was created with. */
  getPipelineOptions(): PipelineOptions {
    return this.settings.options;
  }

  /** Reads a view that was given to `withSideInputs`, or by its name to `withSideInput`. */
  sideInput<View>(view: PCollectionView<View> | string): View {
    const found = typeof view === "string" ? this.settings.namedViews.get(view) : view;
    if (!found) {
      throw new model.PipelineError(`This step has no side input named "${view}".`, {
        hint: `Add .withSideInput("${view}", view) to the ParDo.`,
      });
    }
    return this.step.sideInput(found.sideInput) as View;
  }

  /** Emits a value: to the main output, to a tag, or from `finishBundle` into a window. */
  output(value: Output): void;
  output<T>(tag: TupleTag<T>, value: T): void;
  output(value: Output, timestamp: Instant, window: BoundedWindow): void;
  output(first: unknown, second?: unknown, window?: BoundedWindow): void {
    if (second === undefined) {
      this.step.emit(first as Output);
    } else if (first instanceof TupleTag) {
      this.get(first).output(second);
    } else {
      this.step.emitWith(first, { timestamp: (second as Instant).millis, window: window?.span });
    }
  }

  /** Emits a value at another event time. */
  outputWithTimestamp(value: Output, timestamp: Instant): void {
    this.step.emitWith(value, { timestamp: timestamp.millis });
  }

  /** The receiver for one of the tags that were given to `withOutputTags`. */
  get<T>({ id }: TupleTag<T>): OutputReceiver<T> {
    const tag = id === this.settings.mainTag ? undefined : id;
    return {
      output: (value) => this.step.emitWith(value, { tag }),
      outputWithTimestamp: (value, { millis }) =>
        this.step.emitWith(value, { tag, timestamp: millis }),
    };
  }

  /** The state that a field of the DoFn declares, for the key and window at hand. */
  state<State>(spec: StateSpec<State>): State {
    return spec.open(this.step.state);
  }

  /** The timer that a field of the DoFn declares, for the key and window at hand. */
  timer(spec: TimerSpec): Timer {
    return new Timer(spec, this.step, this.settings);
  }

  /** The key whose state is at hand. */
  key<K>(): K {
    return this.step.state.key as K;
  }

  /** In a timer's callback, the clock that the timer follows. */
  timeDomain(): TimeDomain {
    return this.firedTimer?.domain === "processing" ? "PROCESSING_TIME" : "EVENT_TIME";
  }

  /** In a timer's callback, the time that it was set for. */
  fireTimestamp(): Instant {
    return new Instant(this.firedTimer?.time ?? this.step.timestamp);
  }
}
