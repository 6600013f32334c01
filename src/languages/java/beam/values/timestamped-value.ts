import { equals, hashCode } from "../../stdlib/lang/objects";
import { javaText } from "../../stdlib/lang/text";
import type { Instant } from "../../stdlib/joda/instant";

/** A value with its event time. It prints as `TimestampedValue(a, 1970-01-01T00:00:00.000Z)`. */
export class TimestampedValue<T> {
  private constructor(
    readonly value: T,
    readonly timestamp: Instant,
  ) {}

  /** Pairs a value with an event time. */
  static of<T>(value: T, timestamp: Instant): TimestampedValue<T> {
    return new TimestampedValue(value, timestamp);
  }

  getValue(): T {
    return this.value;
  }

  getTimestamp(): Instant {
    return this.timestamp;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof TimestampedValue &&
      equals([this.value, this.timestamp], [other.value, other.timestamp])
    );
  }

  hashCode(): number {
    return hashCode([this.value, this.timestamp]);
  }

  toString(): string {
    return `TimestampedValue(${javaText(this.value)}, ${this.timestamp})`;
  }
}
