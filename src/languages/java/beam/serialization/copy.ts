import { host } from "../../../../model";
import { Enum } from "../../stdlib/lang/enum";
import { StringBuilder } from "../../stdlib/lang/strings";
import { JavaMap, MapEntry } from "../../stdlib/util/abstract-map";
import { JavaSet } from "../../stdlib/util/abstract-set";
import { AtomicNumber } from "../../stdlib/util/atomic";
import { PriorityQueue } from "../../stdlib/util/priority-queue";
import { Random } from "../../stdlib/util/random";
import { CLOSURES, FACTS, factsOf, type Closure } from "../reflection/noted";
import { KV } from "../values/kv";

/** The library's classes that can change, or hold what can. The others need no copy. */
const CONTAINERS = [
  ...[Array, Map, Set, JavaMap, JavaSet, MapEntry, PriorityQueue, KV],
  ...[StringBuilder, AtomicNumber, Random],
] as { prototype: object }[];

export function isContainer(value: object): boolean {
  return CONTAINERS.some(({ prototype }) => Object.prototype.isPrototypeOf.call(prototype, value));
}

/** What Java would read back after serializing a value: a deep copy, with blank transient fields. */
export function copyOf<T>(value: T): T {
  return new Copier().copy(value) as T;
}

class Copier {
  readonly #copies = new Map<object, object>();

  readonly copy = (value: unknown): unknown => {
    if (typeof value !== "function" && (typeof value !== "object" || value === null)) {
      return value;
    }
    return this.#copies.get(value) ?? this.#copyObject(value);
  };

  #copyObject(value: object): object {
    const facts = factsOf(value);
    const closure = CLOSURES.get(value);
    if (facts && closure?.make) {
      const lambda = this.#remake(closure);
      FACTS.set(lambda, facts);
      return this.#remember(value, lambda);
    }
    if (Array.isArray(value)) {
      return this.#copyArray(value);
    }
    if (value instanceof Map) {
      const map = this.#remember(value, new Map());
      value.forEach((item, key) => map.set(this.copy(key), this.copy(item)));
      return map;
    }
    if (value instanceof Set) {
      const set = this.#remember(value, new Set());
      value.forEach((item) => set.add(this.copy(item)));
      return set;
    }
    // An exception keeps private fields, which no copy could be given.
    const isKept = typeof value === "function" || value instanceof Enum || value instanceof Error;
    return !isKept && (facts || isContainer(value)) ? this.#copyFields(value) : value;
  }

  #copyArray(array: unknown[]): unknown[] {
    const items = this.#remember(array, array.slice());
    items.forEach((item, index) => (items[index] = this.copy(item)));
    if (Object.isFrozen(array)) {
      return Object.freeze(items) as unknown[];
    }
    return Object.isSealed(array) ? Object.seal(items) : items;
  }

  #copyFields(value: object): object {
    const copy = this.#remember(value, Object.create(Object.getPrototypeOf(value)));
    const closure = CLOSURES.get(value.constructor);
    if (closure?.make && Object.keys(closure.variables).length > 0) {
      Object.setPrototypeOf(copy, (this.#remake(closure) as { prototype: object }).prototype);
    }
    const blanks = new Map(factsOf(value)?.transient);
    for (const [name, held] of Object.entries(value)) {
      copy[name] = blanks.has(name) ? blanks.get(name) : this.copy(held);
    }
    return copy;
  }

  #remake({ make, outer, variables }: Closure): object {
    // A simulated cluster gives each worker its own variables, and so can name one that is changed.
    const values = Object.entries(variables).map(([name, held]) => [
      name,
      host().cluster ? held : this.copy(held),
    ]);
    const closure = {
      make,
      outer: this.copy(outer) as object,
      variables: Object.fromEntries(values),
    };
    const made = make!.apply(closure.outer, Object.values(closure.variables));
    CLOSURES.set(made, closure);
    return made;
  }

  #remember<T extends object>(original: object, copy: T): T {
    this.#copies.set(original, copy);
    return copy;
  }
}
