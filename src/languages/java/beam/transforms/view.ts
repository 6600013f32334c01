import * as model from "../../../../model";
import { reject } from "../core/rejection";
import { PCollectionView, type PCollection } from "../core/p-collection";
import { BuiltIn, builtIn, type PTransform } from "../core/p-transform";
import type { JavaMap } from "../../stdlib/util/abstract-map";
import { UnsupportedOperationException } from "../../stdlib/lang/exceptions";
import { HashMap } from "../../stdlib/util/maps";
import type { KV } from "../values/kv";

type Viewing<T, View> = PTransform<PCollection<T>, PCollectionView<View>>;

/** Makes a side input of a collection's only element. */
export class AsSingleton<T> extends BuiltIn<PCollection<T>, PCollectionView<T>> {
  constructor(private readonly whenEmpty?: () => T) {
    super("View.AsSingleton");
  }

  /** The value to read when there is no element. */
  withDefaultValue(value: T): AsSingleton<T> {
    return new AsSingleton(() => value);
  }

  expand({ collection }: PCollection<T>): PCollectionView<T> {
    requireEnding(collection);
    return new PCollectionView(model.singletonView(collection, this.whenEmpty));
  }
}

/** Makes side inputs: whole collections that a DoFn can read. */
export const View = {
  /** The collection's only element. */
  asSingleton: <T>(): AsSingleton<T> => new AsSingleton(),
  /** All the elements, in no fixed order. */
  asList: <T>(): Viewing<T, T[]> => view("AsList", fixedList<T>),
  /** All the elements, to loop over. */
  asIterable: <T>(): Viewing<T, Iterable<T>> => view("AsIterable", model.listView<T>),
  /** Each key with its only value. */
  asMap: <K, V>(): Viewing<KV<K, V>, JavaMap<K, V>> =>
    view("AsMap", (pairs) => model.convertView(model.mapView<K, V>(pairs, "error"), toMap)),
  /** Each key with all its values. */
  asMultimap: <K, V>(): Viewing<KV<K, V>, JavaMap<K, Iterable<V>>> =>
    view("AsMultimap", (pairs) =>
      model.convertView(model.multimapView<K, V>(pairs), toMap<K, Iterable<V>>),
    ),
};

function view<T, View>(
  name: string,
  read: (input: model.Collection<T>) => model.SideInput<View>,
): Viewing<T, View> {
  return builtIn(`View.${name}`, ({ collection }) => {
    requireEnding(collection);
    return new PCollectionView(
      read(collection),
      name.replace(/^As/, "").replace("Multimap", "Map"),
    );
  });
}

function requireEnding({ bounded, windowing }: model.Collection<unknown>): void {
  if (!bounded && model.isGloballyWindowed(windowing) && windowing.trigger.kind === "default") {
    reject("IllegalStateException", {
      message:
        "Unable to create a side-input view from a stream in the global window with the default trigger: that window never ends.",
      hint: "Before this step, put the stream into windows or give it a trigger.",
    });
  }
}

function toMap<K, V>(entries: Iterable<[K, V]>): JavaMap<K, V> {
  return model.host().enforcesSdkRules
    ? new FixedMap(entries)
    : new HashMap<K, V>().putAll(entries);
}

// Every element of a worker reads the same side input, so Java lets none of them change it.

function fixedList<T>(input: model.Collection<T>): model.SideInput<T[]> {
  return model.convertView(model.listView(input), (items) =>
    model.host().enforcesSdkRules ? (Object.freeze(items) as T[]) : items,
  );
}

class FixedMap<K, V> extends HashMap<K, V> {
  constructor(entries: Iterable<[K, V]>) {
    super();
    for (const [key, value] of entries) {
      super.put(key, value);
    }
  }

  override put(): never {
    return refuseChange();
  }

  override compute(): never {
    return refuseChange();
  }

  override remove(): never {
    return refuseChange();
  }

  override clear(): never {
    return refuseChange();
  }
}

function refuseChange(): never {
  throw new UnsupportedOperationException("A side input cannot be changed: copy it first");
}
