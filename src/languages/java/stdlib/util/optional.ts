import { NoSuchElementException } from "../lang/exceptions";
import { equals, Objects } from "../lang/objects";
import { javaText } from "../lang/text";

/** A value, or none. */
export class Optional<T> {
  private constructor(private readonly value: T | null) {}

  static of<T>(value: T): Optional<T> {
    return new Optional<T>(Objects.requireNonNull(value));
  }

  static ofNullable<T>(value: T | null | undefined): Optional<T> {
    return new Optional<T>(value ?? null);
  }

  static empty<T = never>(): Optional<T> {
    return new Optional<T>(null);
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  get(): T {
    return this.orElseThrow();
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  orElseGet(make: () => T): T {
    return this.value ?? make();
  }

  orElseThrow(failure: () => Error = () => new NoSuchElementException("No value present")): T {
    if (this.value === null) {
      throw failure();
    }
    return this.value;
  }

  map<U>(change: (value: T) => U): Optional<U> {
    return Optional.ofNullable(this.value === null ? null : change(this.value));
  }

  flatMap<U>(change: (value: T) => Optional<U>): Optional<U> {
    return this.map(change).orElse(Optional.empty());
  }

  filter(test: (value: T) => boolean): Optional<T> {
    return this.map(test).orElse(false) ? this : Optional.empty();
  }

  ifPresent(action: (value: T) => unknown, otherwise?: () => unknown): void {
    if (this.value === null) {
      otherwise?.();
    } else {
      action(this.value);
    }
  }

  equals(other: unknown): boolean {
    return other instanceof Optional && equals(this.value, other.value);
  }

  toString(): string {
    return this.value === null ? "Optional.empty" : `Optional[${javaText(this.value)}]`;
  }
}
