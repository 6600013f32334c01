import { ValueMap } from "../../../../model/values/value-map";
import { Panic, TextError } from "./panics";
import { isNilSlice } from "./slices";

class NilMap<K, V> extends Map<K, V> {
  override set(): never {
    const text = "assignment to entry in nil map";
    throw new Panic(new TextError(text), text, "Create the map first, with `make` or a literal.");
  }
}

/** A map's zero value, which can be read but not written. */
export function nilMap<K, V>(): Map<K, V> {
  return new NilMap();
}

/** A map whose keys are structs or arrays, which Go compares by value. */
export function mapByValue<K, V>(entries: [K, V][] = []): Map<K, V> {
  return new ValueMap(entries) as unknown as Map<K, V>;
}

/** `value, ok := map[key]`. */
export function lookup<K, V>(map: Map<K, V>, key: K, zero: NoInfer<V>): [V, boolean] {
  return map.has(key) ? [map.get(key) as V, true] : [zero, false];
}

/** `value == nil`, for a slice or a map. */
export function isNil(value: readonly unknown[] | Map<unknown, unknown>): boolean {
  return Array.isArray(value) ? isNilSlice(value) : value instanceof NilMap;
}
