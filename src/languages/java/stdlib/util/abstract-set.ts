import { COMPARED_BY } from "../../../../model/values/equality";
import { UnsupportedOperationException } from "../lang/exceptions";
import { hashCode } from "../lang/objects";
import { listText } from "../lang/text";
import type { Container } from "./collections";

/** Java's `Set`. */
export abstract class JavaSet<T> implements Container<T> {
  abstract size(): number;
  abstract add(item: T): boolean;
  abstract remove(item: unknown): boolean;
  abstract contains(item: unknown): boolean;
  abstract [Symbol.iterator](): Iterator<T>;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  clear(): void {
    [...this].forEach((item) => this.remove(item));
  }

  equals(other: unknown): boolean {
    return (
      other instanceof JavaSet &&
      other.size() === this.size() &&
      [...this].every((item) => other.contains(item))
    );
  }

  hashCode(): number {
    return [...this].reduce((sum, item) => (sum + hashCode(item)) | 0, 0);
  }

  toString(): string {
    return listText(this);
  }

  [COMPARED_BY](): unknown {
    return new Set(this);
  }
}

interface Keyed {
  size(): number;
  containsKey(key: unknown): boolean;
  remove(key: unknown): unknown;
}

/** A map's keys or entries. What is removed here goes from the map. */
export class SetView<T> extends JavaSet<T> {
  constructor(
    private readonly map: Keyed,
    private readonly items: () => T[],
    private readonly keyOf: (item: unknown) => unknown,
  ) {
    super();
  }

  size(): number {
    return this.map.size();
  }

  add(): boolean {
    throw new UnsupportedOperationException();
  }

  contains(item: unknown): boolean {
    return this.map.containsKey(this.keyOf(item));
  }

  remove(item: unknown): boolean {
    const found = this.contains(item);
    this.map.remove(this.keyOf(item));
    return found;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items().values();
  }
}
