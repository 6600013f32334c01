import type { KeyedState } from "../../../../model";
import { verify } from "../coders/elements";
import { ANY, type Encoding } from "../coders/encoding";
import type { Coder } from "../core/coders";
import type { JavaMap, MapEntry } from "../../stdlib/util/abstract-map";
import { LinkedHashMap } from "../../stdlib/util/maps";
import { packed, type Combining } from "./combine-fn";

/** Something that is read when asked for. */
export interface ReadableState<T> {
  read(): T;
}

/** One value for each key and window. It reads as `null` until written. */
export interface ValueState<T> extends ReadableState<T> {
  write(value: T): void;
  clear(): void;
}

/** The values added for each key and window, combined into one. */
export interface CombiningState<Input, Output> extends ReadableState<Output> {
  add(value: Input): void;
  isEmpty(): ReadableState<boolean>;
  clear(): void;
}

/** The values added for each key and window. */
export type BagState<T> = CombiningState<T, Iterable<T>>;

/** The distinct values added for each key and window. */
export interface SetState<T> extends BagState<T> {
  contains(value: T): ReadableState<boolean>;
  remove(value: T): void;
}

/** A map for each key and window. */
export interface MapState<K, V> {
  get(key: K): ReadableState<V>;
  getOrDefault(key: K, fallback: V): ReadableState<V>;
  put(key: K, value: V): void;
  remove(key: K): void;
  keys(): ReadableState<Iterable<K>>;
  values(): ReadableState<Iterable<V>>;
  entries(): ReadableState<Iterable<MapEntry<K, V>>>;
  isEmpty(): ReadableState<boolean>;
  clear(): void;
}

let specsMade = 0;

/** Declares state. Keep it in a field of the DoFn, and open it with `c.state(this.field)`. */
export class StateSpec<State> {
  private readonly id = `state${++specsMade}`;
  /** The coder that Beam has inferred for its values. */
  valueCoder: Encoding = ANY;

  constructor(private readonly bind: (cells: KeyedState, id: string, coder: Encoding) => State) {}

  open(cells: KeyedState): State {
    return this.bind(cells, this.id, this.valueCoder);
  }
}

/** Declares the kinds of state. */
export const StateSpecs = {
  /** One value. */
  value: <T>(_coder?: Coder<T>): StateSpec<ValueState<T>> =>
    new StateSpec((cells, id, coder) => {
      const cell = cells.value<T>(id);
      return {
        read: () => cell.read() ?? null!,
        write(value) {
          if (value === null) {
            verify(value, coder, "the state's new value");
          }
          cell.write(value);
        },
        clear: () => cell.clear(),
      };
    }),

  /** Values that are only added, and read all at once. */
  bag: <T>(_coder?: Coder<T>): StateSpec<BagState<T>> =>
    new StateSpec((cells, id) => combiningState(cells.bag<T>(id))),

  /** Values that are combined as they are added. */
  combining<Input, Output>(fn: Combining<Input, Output>): StateSpec<CombiningState<Input, Output>> {
    const { combiner } = packed<Input, Output>(fn);
    return new StateSpec((cells, id) => combiningState(cells.combining(id, combiner)));
  },

  /** A map that is read and changed one key at a time. */
  map: <K, V>(_key?: Coder<K>, _value?: Coder<V>): StateSpec<MapState<K, V>> =>
    new StateSpec(mapState<K, V>),

  /** Distinct values. */
  set: <T>(_coder?: Coder<T>): StateSpec<SetState<T>> =>
    new StateSpec((cells, id) => {
      const map = mapState<T, boolean>(cells, id);
      return {
        ...map,
        add: (value) => map.put(value, true),
        contains: (value) => map.getOrDefault(value, false),
        read: map.keys().read,
      };
    }),
};

function combiningState<Input, Output>(cell: {
  add(value: Input): void;
  read(): Output;
  isEmpty(): boolean;
  clear(): void;
}): CombiningState<Input, Output> {
  return {
    add: (value) => cell.add(value),
    read: () => cell.read(),
    isEmpty: () => ({ read: () => cell.isEmpty() }),
    clear: () => cell.clear(),
  };
}

function mapState<K, V>(cells: KeyedState, id: string): MapState<K, V> {
  const cell = cells.value<JavaMap<K, V>>(id);
  const map = (): JavaMap<K, V> => cell.read() ?? new LinkedHashMap();
  return {
    get: (key) => ({ read: () => map().get(key) }),
    getOrDefault: (key, fallback) => ({ read: () => map().getOrDefault(key, fallback) }),
    put: (key, value) => cell.write(map().putAll([[key, value]])),
    remove: (key) => void map().remove(key),
    keys: () => ({ read: () => [...map().keySet()] }),
    values: () => ({ read: () => map().values() }),
    entries: () => ({ read: () => [...map().entrySet()] }),
    isEmpty: () => ({ read: () => map().isEmpty() }),
    clear: () => cell.clear(),
  };
}
