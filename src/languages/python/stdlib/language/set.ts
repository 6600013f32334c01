import { COMPARED_BY } from "../../../../model/values/equality";
import { KeyError } from "./errors";
import { partSlot, slotOf } from "./hashing";
import { iterate } from "./items";
import { PYTHON_NAME, type Any } from "./protocol";
import { itemsRepr } from "./repr";

/** Python's set: members compare by value. */
export class PySet<T = Any> implements Iterable<T> {
  static readonly [PYTHON_NAME]: string = "set";
  private slots = new Map<unknown, T>();

  constructor(members: Iterable<T> = []) {
    this.update(members);
  }

  /** Adds a member, unless an equal one is there. */
  add(member: T): void {
    const slot = slotOf(member);
    if (!this.slots.has(slot)) {
      this.slots.set(slot, member);
    }
  }

  /** Adds all the members of the others. */
  update(...others: Iterable<T>[]): void {
    for (const other of others) {
      for (const member of iterate(other)) {
        this.add(member);
      }
    }
  }

  /** Removes a member, if it is there. */
  discard(member: T): void {
    this.slots.delete(slotOf(member));
  }

  /** Removes a member that must be there. */
  remove(member: T): void {
    if (!this.slots.delete(slotOf(member))) {
      throw new KeyError(member);
    }
  }

  /** Removes and returns some member. */
  pop(): T {
    if (this.slots.size === 0) {
      throw new KeyError("pop from an empty set");
    }
    const [member] = this;
    this.discard(member);
    return member;
  }

  /** Removes every member. */
  clear(): void {
    this.slots.clear();
  }

  /** A shallow copy. */
  copy(): PySet<T> {
    return this.union();
  }

  /** The members of this set or of any other. */
  union(...others: Iterable<T>[]): PySet<T> {
    return this.alike([this, ...others].flatMap((members) => [...iterate(members)]));
  }

  /** The members that all the others have too. */
  intersection(...others: Iterable<T>[]): PySet<T> {
    const sets = others.map((other) => new PySet(other));
    return this.alike([...this].filter((member) => sets.every((s) => s.__contains__(member))));
  }

  /** The members that none of the others has. */
  difference(...others: Iterable<T>[]): PySet<T> {
    const excluded = new PySet<T>().union(...others);
    return this.alike([...this].filter((member) => !excluded.__contains__(member)));
  }

  /** The members of exactly one of the two. */
  symmetric_difference(other: Iterable<T>): PySet<T> {
    const that = new PySet(other);
    return this.difference(that).union(that.difference(this));
  }

  /** Keeps only the members that all the others have too. */
  intersection_update(...others: Iterable<T>[]): void {
    this.replaceWith(this.intersection(...others));
  }

  /** Removes the members of the others. */
  difference_update(...others: Iterable<T>[]): void {
    this.replaceWith(this.difference(...others));
  }

  /** True if the other has every member of this set. */
  issubset(other: Iterable<T>): boolean {
    return this.difference(other).__len__() === 0;
  }

  /** True if this set has every member of the other. */
  issuperset(other: Iterable<T>): boolean {
    return new PySet(other).issubset(this);
  }

  /** True if the two share no member. */
  isdisjoint(other: Iterable<T>): boolean {
    return this.intersection(other).__len__() === 0;
  }

  /** Takes over another's members, as `|=` does. */
  replaceWith(other: PySet<T>): PySet<T> {
    this.slots = other.slots;
    return this;
  }

  /** Python promises no order, but lays small ints out by their place in its hash table. */
  [Symbol.iterator](): Iterator<T> {
    const members = [...this.slots.values()];
    if (!members.every(Number.isInteger)) {
      return members.values();
    }
    let tableSize = 8;
    while (members.length * 5 >= (tableSize - 1) * 3) {
      tableSize *= 4;
    }
    const place = (member: T): number => (member as number) & (tableSize - 1);
    return members.sort((a, b) => place(a) - place(b)).values();
  }

  __contains__(member: T): boolean {
    return this.slots.has(slotOf(member));
  }

  __len__(): number {
    return this.slots.size;
  }

  __or__(other: unknown): PySet<T> | undefined {
    return other instanceof PySet ? this.union(other) : undefined;
  }

  __and__(other: unknown): PySet<T> | undefined {
    return other instanceof PySet ? this.intersection(other) : undefined;
  }

  __sub__(other: unknown): PySet<T> | undefined {
    return other instanceof PySet ? this.difference(other) : undefined;
  }

  __xor__(other: unknown): PySet<T> | undefined {
    return other instanceof PySet ? this.symmetric_difference(other) : undefined;
  }

  __le__(other: unknown): boolean | undefined {
    return other instanceof PySet ? this.issubset(other) : undefined;
  }

  __lt__(other: unknown): boolean | undefined {
    return this.__le__(other) && !this.__eq__(other);
  }

  __eq__(other: unknown): boolean {
    return other instanceof PySet && other.__len__() === this.__len__() && this.issubset(other);
  }

  __repr__(): string {
    return this.slots.size > 0 ? `{${itemsRepr(this)}}` : "set()";
  }

  [COMPARED_BY](): unknown {
    return new Set(this.slots.values());
  }

  protected alike(members: Iterable<T>): PySet<T> {
    return new (this.constructor as typeof PySet<T>)(members);
  }
}

/** A set that can be a key or a member of another. */
export class FrozenSet<T = Any> extends PySet<T> {
  static override readonly [PYTHON_NAME] = "frozenset";

  override replaceWith(other: PySet<T>): PySet<T> {
    return other;
  }

  __hash__(): string {
    return Array.from(this, partSlot).sort().join();
  }

  override __repr__(): string {
    return `frozenset(${this.__len__() > 0 ? super.__repr__() : ""})`;
  }
}

/** A set of these members. */
export function set(members: Iterable<unknown> = []): PySet {
  return new PySet(members);
}

/** The members that all the sets share. */
set.intersection = (...sets: Any[]): PySet => sets[0].intersection(...sets.slice(1));
/** The members of any of the sets. */
set.union = (...sets: Any[]): PySet => sets[0].union(...sets.slice(1));

/** An unchangeable set of these members. */
export function frozenset(members: Iterable<unknown> = []): FrozenSet {
  return new FrozenSet(members);
}
