import { OrderedValue } from "../language/compare";
import { float, isNumeric, round } from "../language/numbers";
import { div, floorDiv } from "../language/operators";
import { PYTHON_NAME } from "../language/protocol";
import { fieldsRepr } from "../language/repr";

export const SECOND = 1e6;
export const DAY = 86_400 * SECOND;

/** A number with zeros before it. */
export function padded(value: number, width = 2): string {
  return String(value).padStart(width, "0");
}

/** A difference between two dates or times. */
export class TimeDelta extends OrderedValue {
  static readonly [PYTHON_NAME] = "datetime.timedelta";
  readonly totalMicros: number;

  constructor(micros: number) {
    super();
    this.totalMicros = Number(round(micros));
  }

  /** The whole days, rounded down. */
  get days(): number {
    return Math.floor(this.totalMicros / DAY);
  }

  /** The whole seconds beyond the days. */
  get seconds(): number {
    return Math.floor((this.totalMicros - this.days * DAY) / SECOND);
  }

  /** The microseconds beyond the seconds. */
  get microseconds(): number {
    return (this.totalMicros - this.days * DAY) % SECOND;
  }

  protected get rank(): number {
    return this.totalMicros;
  }

  /** The whole length in seconds. */
  total_seconds(): number {
    return float(this.totalMicros / SECOND);
  }

  __bool__(): boolean {
    return this.totalMicros !== 0;
  }

  __add__(other: unknown): TimeDelta | undefined {
    return other instanceof TimeDelta ? new TimeDelta(this.rank + other.rank) : undefined;
  }

  __sub__(other: unknown): TimeDelta | undefined {
    return other instanceof TimeDelta ? new TimeDelta(this.rank - other.rank) : undefined;
  }

  __mul__(factor: unknown): TimeDelta | undefined {
    return isNumeric(factor) ? new TimeDelta(this.rank * Number(factor)) : undefined;
  }

  __rmul__(factor: unknown): TimeDelta | undefined {
    return this.__mul__(factor);
  }

  __truediv__(by: unknown): TimeDelta | number {
    return by instanceof TimeDelta ? div(this.rank, by.rank) : new TimeDelta(div(this.rank, by));
  }

  __floordiv__(by: unknown): TimeDelta | number {
    return by instanceof TimeDelta
      ? floorDiv(this.rank, by.rank)
      : new TimeDelta(floorDiv(this.rank, by));
  }

  __neg__(): TimeDelta {
    return new TimeDelta(-this.rank);
  }

  __abs__(): TimeDelta {
    return new TimeDelta(Math.abs(this.rank));
  }

  override toString(): string {
    const { days, seconds, microseconds } = this;
    const clock = `${Math.floor(seconds / 3600)}:${padded(Math.floor(seconds / 60) % 60)}:${padded(seconds % 60)}`;
    const prefix = days === 0 ? "" : `${days} day${Math.abs(days) === 1 ? "" : "s"}, `;
    return prefix + clock + (microseconds ? `.${padded(microseconds, 6)}` : "");
  }

  __repr__(): string {
    const { days, seconds, microseconds } = this;
    const parts = Object.entries({ days, seconds, microseconds }).filter(([, value]) => value);
    return parts.length > 0 ? fieldsRepr("datetime.timedelta", parts) : "datetime.timedelta(0)";
  }
}

/** A fixed distance from UTC. */
export class TimeZone {
  static readonly [PYTHON_NAME] = "datetime.timezone";

  constructor(readonly offsetMicros: number) {}

  /** The offset, such as `+01:00`. */
  offsetText(separator = ":"): string {
    const minutes = Math.abs(this.offsetMicros) / (60 * SECOND);
    const sign = this.offsetMicros < 0 ? "-" : "+";
    return sign + padded(Math.floor(minutes / 60)) + separator + padded(minutes % 60);
  }

  toString(): string {
    return `UTC${this.offsetMicros === 0 ? "" : this.offsetText()}`;
  }

  __repr__(): string {
    const offset = new TimeDelta(this.offsetMicros).__repr__();
    return `datetime.timezone${this.offsetMicros === 0 ? ".utc" : `(${offset})`}`;
  }
}
