import { equals, hashCode } from "./objects";
import { javaText } from "./text";

/** The base of a Java `record`, which compares and prints by its fields. */
export abstract class JavaRecord {
  equals(other: unknown): boolean {
    return other instanceof this.constructor && equals(Object.values(this), Object.values(other));
  }

  hashCode(): number {
    return Object.values(this).reduce(
      (hash, value) => (Math.imul(31, hash) + hashCode(value)) | 0,
      0,
    );
  }

  /** `Point[x=1, y=2]`. A field's last underscore, which only keeps it apart from a method, is left out. */
  toString(): string {
    const fields = Object.entries(this).map(
      ([name, value]) => `${name.replace(/_$/, "")}=${javaText(value)}`,
    );
    return `${this.constructor.name}[${fields.join(", ")}]`;
  }
}
