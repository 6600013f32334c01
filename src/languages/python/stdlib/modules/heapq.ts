import { sorted, type SortOptions } from "../language/ordering";
import type { Any } from "../language/protocol";

/** The `n` largest items, largest first. */
export function nlargest(n: number, items: Iterable<Any>, key?: SortOptions["key"]): Any[] {
  return sorted(items, { key, reverse: true }).slice(0, n);
}

/** The `n` smallest items, smallest first. */
export function nsmallest(n: number, items: Iterable<Any>, key?: SortOptions["key"]): Any[] {
  return sorted(items, { key }).slice(0, n);
}
