import { IllegalArgumentException } from "./exceptions";
import { identityHashCode } from "./identity";

/** The base of a Java `enum`, whose constants are the static fields of its class. */
export abstract class Enum {
  constructor(private readonly constantName: string) {}

  /** The constants, in the order of their declaration. */
  static values<T extends Enum>(this: { prototype: T }): T[] {
    return constantsOf(this);
  }

  /** The constant of this name. */
  static named<T extends Enum>(this: { prototype: T; name: string }, name: string): T {
    const constant = constantsOf(this).find(({ constantName }) => constantName === name);
    if (!constant) {
      throw new IllegalArgumentException(`No enum constant ${this.name}.${name}`);
    }
    return constant;
  }

  name(): string {
    return this.constantName;
  }

  ordinal(): number {
    // A constant with a body of its own is of a subclass.
    const kinds = [this.constructor, Object.getPrototypeOf(this.constructor)];
    return kinds.flatMap(constantsOf<Enum>).indexOf(this);
  }

  compareTo(other: this): number {
    return this.ordinal() - other.ordinal();
  }

  hashCode(): number {
    return identityHashCode(this);
  }

  toString(): string {
    return this.constantName;
  }
}

function constantsOf<T extends Enum>(kind: { prototype: T }): T[] {
  return Object.entries(kind)
    .filter(([name, value]) => value instanceof Enum && value.name() === name)
    .map(([, value]) => value);
}
