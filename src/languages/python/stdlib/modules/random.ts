import { host } from "../../../../model/host";
import { IndexError, ValueError } from "../language/errors";
import { at, len } from "../language/items";
import { range } from "../language/iteration";
import { float } from "../language/numbers";
import type { Any } from "../language/protocol";

// These follow the run's seed. They do not repeat the sequence of Python's own generator.

/** A float from 0 up to 1. */
export function random(): number {
  return float(host().random());
}

/** A float between the two. */
export function uniform(low: number, high: number): number {
  return float(low + (high - low) * random());
}

/** An int of `range(start, stop, step)`. */
export function randrange(start: number, stop?: number, step = 1): number {
  const values = range(start, stop, step);
  if (len(values) === 0) {
    throw new ValueError("empty range for randrange()");
  }
  return values.start + values.step * Math.floor(random() * len(values));
}

/** An int from `low` to `high`, both included. */
export function randint(low: number, high: number): number {
  return randrange(low, high + 1);
}

/** One item of a sequence. */
export function choice(sequence: Any): Any {
  if (len(sequence) === 0) {
    throw new IndexError("Cannot choose from an empty sequence");
  }
  return at(sequence, randrange(len(sequence)));
}

/** Puts a list in a random order. */
export function shuffle(items: unknown[]): void {
  for (let last = items.length - 1; last > 0; last--) {
    const other = randint(0, last);
    [items[last], items[other]] = [items[other], items[last]];
  }
}

/** `k` different items of a sequence. */
export function sample(population: Iterable<Any>, k: number): Any[] {
  const items = [...population];
  if (k < 0 || k > items.length) {
    throw new ValueError("Sample larger than population or is negative");
  }
  shuffle(items);
  return items.slice(0, k);
}
