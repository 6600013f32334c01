import type { Stamped } from "../../../../model";
import { javaText } from "../../stdlib/lang/text";
import { Instant } from "../../stdlib/joda/instant";
import { toBoundedWindow, type BoundedWindow } from "../windowing/bounded-window";
import { PaneInfo } from "../windowing/pane-info";

/** A value with its timestamp, window and pane. */
export class ValueInSingleWindow<T> {
  constructor(private readonly stamped: Stamped<T>) {}

  getValue(): T {
    return this.stamped.value;
  }

  getTimestamp(): Instant {
    return new Instant(this.stamped.timestamp);
  }

  getWindow(): BoundedWindow {
    return toBoundedWindow(this.stamped.window);
  }

  getPaneInfo(): PaneInfo {
    return new PaneInfo(this.stamped.pane);
  }

  toString(): string {
    const parts = [
      `value=${javaText(this.getValue())}`,
      `timestamp=${this.getTimestamp()}`,
      `window=${this.getWindow()}`,
      `paneInfo=${this.getPaneInfo()}`,
    ];
    return `ValueInSingleWindow{${parts.join(", ")}}`;
  }
}
