import * as model from "../../../../model";
import { float } from "../../stdlib/language/numbers";
import { PYTHON_NAME } from "../../stdlib/language/protocol";
import { repr } from "../../stdlib/language/repr";
import { fromMillis, type Timestamp } from "./timestamp";

/** A span of event time. */
export class BoundedWindow {
  static readonly [PYTHON_NAME]: string = "apache_beam.transforms.window.IntervalWindow";

  constructor(readonly span: model.Window) {}

  /** The first instant in the window. */
  get start(): Timestamp {
    return fromMillis(this.span.start);
  }

  /** The first instant after the window. */
  get end(): Timestamp {
    return fromMillis(this.span.end);
  }

  /** The last instant in the window. */
  max_timestamp(): Timestamp {
    return this.end.predecessor();
  }

  __eq__(other: unknown): boolean {
    return other instanceof BoundedWindow && other.span.equals(this.span);
  }

  __hash__(): string {
    return this.span.id;
  }

  __repr__(): string {
    return `[${repr(float(this.start))}, ${repr(float(this.end))})`;
  }
}

class Global extends BoundedWindow {
  static override readonly [PYTHON_NAME] = "apache_beam.transforms.window.GlobalWindow";

  override __repr__(): string {
    return "GlobalWindow";
  }
}

/** The SDK's form of one of the model's windows. */
export function windowOf(span: model.Window): BoundedWindow {
  return span.isGlobal ? new Global(span) : new BoundedWindow(span);
}
