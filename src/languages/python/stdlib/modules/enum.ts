import { eq } from "../language/compare";
import { KeyError, ValueError } from "../language/errors";
import type { Any } from "../language/protocol";
import { repr } from "../language/repr";

const membersOf = new WeakMap<object, Map<string, Enum>>();
const AUTO = Symbol("auto");

/** As a member's value: one more than the value before it. */
export function auto(): Any {
  return AUTO;
}

/** A fixed set of named values. Give a subclass each as `static LOW = this.member("LOW", 1)`. */
export class Enum {
  constructor(
    readonly name: string,
    readonly value: Any,
  ) {}

  /** Adds a member. One with the value of an earlier member is another name for that. */
  static member(name: string, given: unknown): Any {
    const value = given === AUTO ? ([...this].at(-1)?.value ?? 0) + 1 : given;
    const member = [...this].find((other) => eq(other.value, value)) ?? new this(name, value);
    membersOf.set(this, new Map(membersOf.get(this)).set(name, member));
    return member;
  }

  /** The member with this value. */
  static of(value: unknown): Any {
    const found = [...this].find((member) => member === value || eq(member.value, value));
    if (!found) {
      throw new ValueError(`${repr(value)} is not a valid ${this.name}`);
    }
    return found;
  }

  static [Symbol.iterator](): Iterator<Any> {
    return new Set(membersOf.get(this)?.values()).values();
  }

  static __len__(): number {
    return [...this].length;
  }

  static __getitem__(name: string): Any {
    const found = membersOf.get(this)?.get(name);
    if (!found) {
      throw new KeyError(name);
    }
    return found;
  }

  toString(): string {
    return `${this.constructor.name}.${this.name}`;
  }

  __repr__(): string {
    return `<${this.constructor.name}.${this.name}: ${repr(this.value)}>`;
  }
}
