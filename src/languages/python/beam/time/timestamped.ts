import type { OutputOptions } from "../../../../model";
import { Routed } from "../core/element";
import { PYTHON_NAME } from "../../stdlib/language/protocol";
import type { BoundedWindow } from "./bounded-window";
import { toMillis, type Timestamp } from "./timestamp";

/** An output with an event time of its own, and perhaps a window. */
export class Timestamped<T> extends Routed {
  static readonly [PYTHON_NAME] = "apache_beam.transforms.window.TimestampedValue";

  constructor(
    readonly value: T,
    readonly timestamp: Timestamp,
    readonly windows: BoundedWindow[] = [],
  ) {
    super();
  }

  route(): OutputOptions {
    return { timestamp: toMillis(this.timestamp), window: this.windows[0]?.span };
  }
}
