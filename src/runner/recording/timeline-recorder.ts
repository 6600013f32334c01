import type { Stamp, Step, Window } from "../../model";
import type { TimelineEntry, TimelineEvent } from "../../model/trace";
import { spanOf, type Snapshots } from "./snapshots";

const MOST_ENTRIES = 3000;
/** The rest is kept for panes and watermarks, which come last in a batch. */
const MOST_ARRIVALS = 1500;

interface Clock {
  readonly tick: number;
  readonly processingTime: number;
}

interface Keyed {
  key: unknown;
  window: Window;
}

/** Records what the steps that care about event time saw, and when. */
export class TimelineRecorder {
  readonly entries: TimelineEntry[] = [];
  truncated = false;
  readonly #watermarks = new Map<Step, number>();
  #arrivals = 0;

  constructor(
    private readonly clock: Clock,
    private readonly snapshots: Snapshots,
  ) {}

  /** The window is the cell's, which for a session can be wider than the element's own. */
  element(step: Step, cell: Keyed, value: unknown, { timestamp }: Stamp, watermark: number): void {
    if (this.#hasRoomForArrival()) {
      const late = timestamp < watermark;
      this.#add(step, {
        type: "element",
        ...this.#describe(cell.key, value, cell),
        timestamp,
        late,
      });
    }
  }

  dropped(step: Step, key: unknown, value: unknown, stamp: Stamp): void {
    if (this.#hasRoom()) {
      const { timestamp } = stamp;
      this.#add(step, { type: "dropped", ...this.#describe(key, value, stamp), timestamp });
    }
  }

  watermark(step: Step, watermark: number): void {
    if (watermark > (this.#watermarks.get(step) ?? -Infinity) && this.#hasRoom()) {
      this.#watermarks.set(step, watermark);
      // Infinity would not survive JSON.
      this.#add(step, {
        type: "watermark",
        watermark: Math.min(watermark, Number.MAX_SAFE_INTEGER),
      });
    }
  }

  merge(step: Step, { key, window }: Keyed, from: Window[]): void {
    if (this.#hasRoomForArrival()) {
      const spans = from.map((each) => spanOf(each)!);
      this.#add(step, {
        type: "merge",
        key: this.#keyText(key),
        from: spans,
        window: spanOf(window)!,
      });
    }
  }

  pane(step: Step, key: unknown, result: unknown, stamp: Stamp): void {
    if (this.#hasRoom()) {
      const pane = { timing: stamp.pane.timing, index: stamp.pane.index };
      this.#add(step, { type: "pane", ...this.#describe(key, result, stamp), pane });
    }
  }

  timer(step: Step, { key, window }: Keyed, name: string, timestamp: number): void {
    if (this.#hasRoom()) {
      this.#add(step, {
        type: "timer",
        key: this.#keyText(key),
        name,
        timestamp,
        window: spanOf(window),
      });
    }
  }

  #hasRoom(): boolean {
    const hasRoom = this.entries.length < MOST_ENTRIES && this.snapshots.hasRoom;
    this.truncated ||= !hasRoom;
    return hasRoom;
  }

  #hasRoomForArrival(): boolean {
    const isWithinShare = this.#arrivals++ < MOST_ARRIVALS;
    this.truncated ||= !isWithinShare;
    return isWithinShare && this.#hasRoom();
  }

  #describe(
    key: unknown,
    value: unknown,
    { window }: { window: Window },
  ): Pick<TimelineEvent & { type: "pane" }, "key" | "text" | "window"> {
    return { key: this.#keyText(key), text: this.snapshots.text(value), window: spanOf(window) };
  }

  #keyText(key: unknown): string {
    return key === undefined ? "" : this.snapshots.text(key);
  }

  #add(step: Step, event: TimelineEvent): void {
    const { tick, processingTime } = this.clock;
    this.entries.push({ tick, processingTime, step: step.id, ...event });
  }
}
