import {
  DEFAULT_STAMP,
  PipelineError,
  unknownTag,
  type KeyedState,
  type OutputOptions,
  type Pane,
  type ParDoWork,
  type ProcessContext,
  type SideInput,
  type Stamp,
  type Window,
} from "../../model";
import type { Outlet } from "../outlet";
import type { SideInputStore } from "./side-input-store";

/** What a DoFn sees of the run. One object serves every element of its step. */
export class StepContext implements ProcessContext<unknown> {
  stamp: Stamp = DEFAULT_STAMP;
  keyedState?: KeyedState;

  constructor(
    private readonly work: ParDoWork,
    private readonly main: Outlet,
    private readonly tagged: Map<string, Outlet>,
    private readonly sideInputs: Map<SideInput<unknown>, SideInputStore>,
  ) {}

  get timestamp(): number {
    return this.stamp.timestamp;
  }

  get window(): Window {
    return this.stamp.window;
  }

  get pane(): Pane {
    return this.stamp.pane;
  }

  get state(): KeyedState {
    if (!this.keyedState) {
      throw new PipelineError("State and timers are not available here.", {
        hint: "Declare them on the DoFn, and use them while processing an element or a timer.",
      });
    }
    return this.keyedState;
  }

  emit(value: unknown): void {
    this.main.send(value, this.stamp);
  }

  emitWith(value: unknown, { tag, timestamp, window }: OutputOptions): void {
    const outlet = tag === undefined ? this.main : this.tagged.get(tag);
    if (!outlet && this.work.rejectsUnknownTags) {
      throw unknownTag(tag!, this.work);
    }
    outlet?.send(value, {
      timestamp: timestamp === undefined ? this.timestamp : this.#checked(Number(timestamp)),
      window: window ?? this.window,
      pane: this.pane,
    });
  }

  sideInput<View>(input: SideInput<View>): View {
    const store = this.sideInputs.get(input);
    if (!store) {
      const { name } = input.collection.producer;
      throw new PipelineError(
        `"${name}" is read as a side input, but this step was not given it.`,
        {
          rule: "undeclaredSideInput",
          hint: "List it among the side inputs where the step is applied.",
        },
      );
    }
    return store.viewFor(this.window) as View;
  }

  #checked(timestamp: number): number {
    if (!Number.isFinite(timestamp)) {
      throw new PipelineError(`An output was given the timestamp ${timestamp}.`, {
        hint: "Check the field or the text that the time is read from.",
      });
    }
    if (timestamp < this.timestamp - this.work.allowedSkew) {
      throw new PipelineError("An output's timestamp lies before that of its input.", {
        rule: "earlierTimestamp",
        hint: "Assign timestamps once, right after reading, or allow a timestamp skew.",
      });
    }
    return timestamp;
  }
}
