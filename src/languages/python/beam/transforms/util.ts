import * as model from "../../../../model";
import { ExtraArguments } from "../core/element";
import { step, type Transform } from "../core/pipeline";
import { nameInLabel } from "../core/ptransform";
import type { Any } from "../../stdlib/language/protocol";
import { repr, toText } from "../../stdlib/language/repr";
import { pair } from "../../stdlib/language/tuple";
import * as logging from "../../stdlib/modules/logging";
import { windowOf } from "../time/bounded-window";
import { PaneInfo } from "../time/pane";
import { fromMillis, type Timestamp } from "../time/timestamp";

/** Keeps the key of each pair. */
export function Keys<K = Any, V = Any>(): Transform<[K, V], K> {
  return step("Keys", model.keys<K>);
}

/** Keeps the value of each pair. */
export function Values<K = Any, V = Any>(): Transform<[K, V], V> {
  return step("Values", model.values<V>);
}

/** Swaps the key and the value of each pair. */
export function KvSwap<K = Any, V = Any>(): Transform<[K, V], [V, K]> {
  return step("KvSwap", model.swap<[V, K]>);
}

/** Pairs each element with a key: a constant, or a function's result for the element. */
export function WithKeys<T = Any, K = Any>(
  key: ((element: T, ...args: Any[]) => K) | K,
  ...args: unknown[]
): Transform<T, [K, T]> {
  const extra = new ExtraArguments(args);
  const keyOf = extra.bind(typeof key === "function" ? (key as () => K) : () => key);
  return step(
    `WithKeys(${nameInLabel(key)})`,
    (input) =>
      model.map(input, (element, context) => pair(keyOf(element, context), element), extra),
    [key, ...args],
  );
}

function joined(delimiter: string | null = null): Transform<Iterable<unknown>, string> {
  const join = (parts: Iterable<unknown>): string =>
    Array.from(parts, toText).join(delimiter ?? ",");
  return step("IterablesToString", (input) => model.map(input, join));
}

/** Turns elements into strings. */
export const ToString = {
  /** Each element as `str` shows it. */
  Element: (): Transform<Any, string> => step("ElementToString", (all) => model.map(all, toText)),
  /** The items of each element, joined by a comma or by `delimiter`. */
  Iterables: joined,
  /** The key and the value of each pair, joined by a comma or by `delimiter`. */
  Kvs: joined,
};

/** What `LogElements` shows beside each element. */
export interface LogOptions {
  label?: string | null;
  prefix?: string;
  with_timestamp?: boolean;
  with_window?: boolean;
  with_pane_info?: boolean;
  /** Show times as seconds, and not as dates. */
  use_epoch_time?: boolean;
  /** Log at this level of `logging`, and do not print. */
  level?: number | null;
}

/** Prints each element, and passes it on. */
export function LogElements<T = Any>(options: LogOptions = {}): Transform<T, T> {
  const log = (element: T, stamp: model.Stamp): T => {
    const line = (options.prefix ?? "") + toText(element) + describe(stamp, options);
    if (options.level) {
      logging.log(options.level, line);
    } else {
      model.host().print("output", line);
    }
    return element;
  };
  const transform = step<T, T>("LogElements", (input) => model.map(input, log));
  return Object.assign(transform, { label: options.label ?? undefined });
}

/** The last second of the year 9999. */
const LAST_DATE = 253_402_300_799;

function describe(stamp: model.Stamp, options: LogOptions): string {
  const show = (time: Timestamp): string | number => {
    if (options.use_epoch_time) {
      return time.seconds();
    }
    return Math.abs(time.seconds()) > LAST_DATE ? repr(time) : time.to_rfc3339();
  };
  const { start, end } = windowOf(stamp.window);
  return [
    options.with_timestamp ? `, timestamp=${repr(show(fromMillis(stamp.timestamp)))}` : "",
    options.with_window ? `, window(start=${show(start)}, end=${show(end)})` : "",
    options.with_pane_info ? `, pane_info=${repr(new PaneInfo(stamp.pane))}` : "",
  ].join("");
}
