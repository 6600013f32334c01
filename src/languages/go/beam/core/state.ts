import * as model from "../../../../model";
import { nil, type error } from "../../stdlib/language/panics";
import { clone } from "../../stdlib/language/structs";
import { adaptCombineFn } from "./combine-fn";

/** The state of the key and window at hand. A DoFn asks for it in its signature. */
export type Provider = model.KeyedState;

/** What was read, whether there was anything, and an error that is always `nil` here. */
type Reading<T> = [value: T, ok: boolean, err: error];

// Go reads the zero value from an empty cell. TypeScript cannot make one from a type, so `zero` does.

abstract class Cell {
  constructor(readonly Key = "") {}

  protected cell<T>(provider: Provider): model.ValueState<T> {
    return provider.value<T>(this.Key);
  }

  /** Empties it. */
  Clear(provider: Provider): error {
    this.cell(provider).clear();
    return nil;
  }
}

/** One value for each key and window. */
export class Value<T> extends Cell {
  constructor(
    key?: string,
    private readonly zero: () => T = () => nil,
  ) {
    super(key);
  }

  Read(provider: Provider): Reading<T> {
    const value = this.cell<T>(provider).read();
    return value === undefined ? [this.zero(), false, nil] : [clone(value), true, nil];
  }

  Write(provider: Provider, value: T): error {
    this.cell<T>(provider).write(value);
    return nil;
  }
}

/** A list that grows, for each key and window. */
export class Bag<T> extends Cell {
  Add(provider: Provider, value: T): error {
    provider.bag<T>(this.Key).add(value);
    return nil;
  }

  Read(provider: Provider): Reading<T[]> {
    const values = provider.bag<T>(this.Key).read();
    return [[...values], values.length > 0, nil];
  }

  override Clear(provider: Provider): error {
    provider.bag(this.Key).clear();
    return nil;
  }
}

/** A running combination, for each key and window. */
export class Combining<_Accumulator, In, Out> extends Cell {
  private readonly combiner: () => model.AnyCombiner<unknown, unknown>;

  constructor(
    key?: string,
    combineFn?: unknown,
    private readonly zero: () => Out = () => nil,
  ) {
    super(key);
    let adapted: model.AnyCombiner<unknown, unknown>;
    this.combiner = () => (adapted ??= adaptCombineFn(combineFn, undefined).combiner);
  }

  Add(provider: Provider, value: In): error {
    provider.combining(this.Key, this.combiner()).add(value);
    return nil;
  }

  Read(provider: Provider): Reading<Out> {
    const cell = provider.combining(this.Key, this.combiner());
    return cell.isEmpty() ? [this.zero(), false, nil] : [cell.read() as Out, true, nil];
  }

  override Clear(provider: Provider): error {
    provider.combining(this.Key, this.combiner()).clear();
    return nil;
  }
}

abstract class Keyed<K, V> extends Cell {
  protected entries(provider: Provider): model.ValueMap<K, V> {
    const cell = this.cell<model.ValueMap<K, V>>(provider);
    const entries = cell.read() ?? new model.ValueMap();
    cell.write(entries);
    return entries;
  }

  Keys(provider: Provider): Reading<K[]> {
    const keys = [...this.entries(provider).keys()];
    return [keys, keys.length > 0, nil];
  }

  Remove(provider: Provider, key: K): error {
    this.entries(provider).delete(key);
    return nil;
  }
}

/** A map, for each key and window. */
export class Map<K, V> extends Keyed<K, V> {
  constructor(
    key?: string,
    private readonly zero: () => V = () => nil,
  ) {
    super(key);
  }

  Put(provider: Provider, key: K, value: V): error {
    this.entries(provider).set(key, value);
    return nil;
  }

  Get(provider: Provider, key: K): Reading<V> {
    const value = this.entries(provider).get(key);
    return value === undefined ? [this.zero(), false, nil] : [clone(value), true, nil];
  }
}

/** A set, for each key and window. */
export class Set<K> extends Keyed<K, true> {
  Add(provider: Provider, key: K): error {
    this.entries(provider).set(key, true);
    return nil;
  }

  Contains(provider: Provider, key: K): [boolean, error] {
    return [this.entries(provider).has(key), nil];
  }
}

/** Declares a value cell, for a field of a DoFn. Empty, it reads as what `zero` gives. */
export function MakeValueState<T>(key: string, zero?: () => T): Value<T> {
  return new Value(key, zero);
}

/** Declares a bag, for a field of a DoFn. */
export function MakeBagState<T>(key: string): Bag<T> {
  return new Bag(key);
}

/** Declares a combining cell, for a field of a DoFn. Empty, it reads as what `zero` gives. */
export function MakeCombiningState<Accumulator, In, Out>(
  key: string,
  combineFn: unknown,
  zero?: () => Out,
): Combining<Accumulator, In, Out> {
  return new Combining(key, combineFn, zero);
}

/** Declares a map, for a field of a DoFn. A missing key reads as what `zero` gives. */
export function MakeMapState<K, V>(key: string, zero?: () => V): Map<K, V> {
  return new Map(key, zero);
}

/** Declares a set, for a field of a DoFn. */
export function MakeSetState<K>(key: string): Set<K> {
  return new Set(key);
}
