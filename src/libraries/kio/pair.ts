import { equals, hashCode } from "../../languages/java/stdlib/lang/objects";
import { javaText } from "../../languages/java/stdlib/lang/text";

/** Kotlin's `Pair`. It prints as `(a, 1)`. To group by its first half, call `toKV()`. */
export class Pair<A, B> {
  constructor(
    readonly first: A,
    readonly second: B,
  ) {}

  /** Kotlin's `first to second`. */
  static of<A, B>(first: A, second: B): Pair<A, B> {
    return new Pair(first, second);
  }

  /** Whether both halves are equal. */
  equals(other: unknown): boolean {
    return other instanceof Pair && equals([this.first, this.second], [other.first, other.second]);
  }

  /** The hash code that Kotlin gives it. */
  hashCode(): number {
    return (Math.imul(31, hashCode(this.first)) + hashCode(this.second)) | 0;
  }

  toString(): string {
    return `(${javaText(this.first)}, ${javaText(this.second)})`;
  }
}
