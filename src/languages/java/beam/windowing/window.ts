import * as model from "../../../../model";
import { PassThrough } from "../core/p-collection";
import type { Duration } from "../../stdlib/joda/duration";
import type { Trigger } from "./triggers";
import type { WindowFn } from "./window-fns";

/** Whether a pane with nothing new in it is emitted. */
export type EmptyPaneBehavior = "FIRE_ALWAYS" | "FIRE_IF_NON_EMPTY";

/** The timestamp that a grouped result takes. */
export type TimestampCombiner = keyof typeof OUTPUT_TIMES;

const OUTPUT_TIMES = {
  EARLIEST: "earliest",
  LATEST: "latest",
  END_OF_WINDOW: "endOfWindow",
} as const;

/** Puts elements into windows of event time, and says when a grouping of them emits. */
export class Window extends PassThrough {
  private constructor(private readonly changes: Partial<model.Windowing>) {
    super("Window.Into()");
  }

  /** Assigns new windows. The trigger and the other settings stay as they were. */
  static into(windows: WindowFn): Window {
    return new Window({ windowFn: windows.assigner });
  }

  /** Keeps the windows, to change only the trigger or other settings. */
  static configure(): Window {
    return new Window({});
  }

  /** When panes are emitted. */
  triggering(trigger: Trigger): Window {
    return this.with({ trigger: trigger.plan });
  }

  /** Each pane repeats the elements of those before it. */
  accumulatingFiredPanes(): Window {
    return this.with({ accumulating: true });
  }

  /** Each pane has only the elements since the last. */
  discardingFiredPanes(): Window {
    return this.with({ accumulating: false });
  }

  /** How long after its end a window still takes elements. */
  withAllowedLateness(lateness: Duration, closing?: EmptyPaneBehavior): Window {
    const closes = closing && { emitsEmptyFinalPane: closing === "FIRE_ALWAYS" };
    return this.with({ allowedLateness: lateness.millis, ...closes });
  }

  /** Whether the on-time pane is emitted when it has nothing new. */
  withOnTimeBehavior(behavior: EmptyPaneBehavior): Window {
    return this.with({ emitsEmptyOnTimePane: behavior === "FIRE_ALWAYS" });
  }

  /** The timestamp that a grouped result takes. */
  withTimestampCombiner(combiner: TimestampCombiner): Window {
    return this.with({ outputTime: OUTPUT_TIMES[combiner] });
  }

  pass<T>(input: model.Collection<T>): model.Collection<T> {
    const output = model.windowInto(input, this.changes);
    // Settings are inherited, so what an earlier step had to give need not be given again.
    if (!firesRepeatedly(input.windowing)) {
      this.requireSettings(output.windowing);
    }
    return output;
  }

  private with(changes: Partial<model.Windowing>): Window {
    return new Window({ ...this.changes, ...changes });
  }

  private requireSettings(windowing: model.Windowing): void {
    const needsLateness =
      windowing.trigger.kind !== "default" && !model.isGloballyWindowed(windowing);
    if (needsLateness && this.changes.allowedLateness === undefined) {
      throw new model.PipelineError("Windows with a trigger must say how late an element may be.", {
        rule: "badArgument",
        hint: "Add .withAllowedLateness(Duration.ZERO), or a longer time.",
      });
    }
    if (firesRepeatedly(windowing) && this.changes.accumulating === undefined) {
      throw new model.PipelineError(
        "A window that can fire more than once must say what its panes hold.",
        {
          rule: "badArgument",
          hint: "Add .discardingFiredPanes() or .accumulatingFiredPanes().",
        },
      );
    }
  }
}

function firesRepeatedly(windowing: model.Windowing): boolean {
  return (
    windowing.trigger.kind !== "default" ||
    (windowing.allowedLateness > 0 && !model.isGloballyWindowed(windowing))
  );
}
