import { equals, hashCode } from "../../stdlib/lang/objects";
import { javaText } from "../../stdlib/lang/text";

/** A key and a value. It prints as `KV{a, 1}`. */
export class KV<K, V> {
  private constructor(
    readonly key: K,
    readonly value: V,
  ) {}

  /** Makes a pair. */
  static of<K, V>(key: K, value: V): KV<K, V> {
    return new KV(key, value);
  }

  /** The first half of the pair. */
  getKey(): K {
    return this.key;
  }

  /** The second half of the pair. */
  getValue(): V {
    return this.value;
  }

  equals(other: unknown): boolean {
    return other instanceof KV && equals(this.key, other.key) && equals(this.value, other.value);
  }

  hashCode(): number {
    return hashCode([this.key, this.value]);
  }

  toString(): string {
    return `KV{${javaText(this.key)}, ${javaText(this.value)}}`;
  }
}
