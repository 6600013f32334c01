import { compare, gt, lt } from "./compare";
import { ValueError } from "./errors";
import { iterate } from "./items";
import { isRecord, type Any } from "./protocol";

/** How to order items. */
export interface SortOptions<T = Any> {
  /** What to compare in place of the item itself. */
  key?: ((item: T) => unknown) | null;
  reverse?: boolean;
}

/** A new list of the items in order. Equal items keep theirs. */
export function sorted<T = Any>(items: Iterable<T>, options: SortOptions = {}): Any[] {
  const { key, reverse } = options;
  return Array.from(iterate(items), (item) => ({ item, rank: key ? key(item) : item }))
    .sort((a, b) => (reverse ? compare(b.rank, a.rank) : compare(a.rank, b.rank)))
    .map(({ item }) => item);
}

/** The options of `min` and `max`. */
export interface ExtremeOptions extends Pick<SortOptions, "key"> {
  /** The result when there are no items. */
  default?: unknown;
}

/** The smallest of an iterable, or of several values. Options may follow. */
export function min(items: Iterable<Any>, options?: ExtremeOptions): Any;
export function min(...values: Any[]): Any;
export function min(...args: Any[]): Any {
  return extreme("min", lt, args);
}

/** The largest of an iterable, or of several values. Options may follow. */
export function max(items: Iterable<Any>, options?: ExtremeOptions): Any;
export function max(...values: Any[]): Any;
export function max(...args: Any[]): Any {
  return extreme("max", gt, args);
}

function extreme(name: string, beats: typeof lt, args: Any[]): unknown {
  const options: ExtremeOptions = args.length > 1 && isRecord(args.at(-1)) ? args.pop() : {};
  let best: { item: unknown; rank: unknown } | undefined;
  for (const item of args.length === 1 ? iterate(args[0]) : args) {
    const rank = options.key ? options.key(item) : item;
    if (!best || beats(rank, best.rank)) {
      best = { item, rank };
    }
  }
  if (!best && !("default" in options)) {
    throw new ValueError(`${name}() arg is an empty sequence`);
  }
  return best ? best.item : options.default;
}
