import { useEffect } from "react";
import { createStore, type StoreApi, useStore } from "zustand";

export interface ResourceState<T> {
  value?: T;
  error?: Error;
}

/** Something that is fetched once, when first needed. After a failure `load` tries again. */
export interface Resource<T> {
  load(): Promise<T>;
  store: StoreApi<ResourceState<T>>;
}

export function resource<T>(fetchValue: () => Promise<T>): Resource<T> {
  const store = createStore<ResourceState<T>>(() => ({}));
  let loading: Promise<T> | undefined;

  function load(): Promise<T> {
    if (!loading) {
      store.setState({ error: undefined });
      loading = fetchValue();
      loading.then(
        (value) => store.setState({ value }),
        (cause: unknown) => {
          loading = undefined;
          store.setState({ error: new Error(messageOf(cause), { cause }) });
        },
      );
    }
    return loading;
  }

  return { load, store };
}

/** One resource for each key. */
export function resources<K, T>(fetchValue: (key: K) => Promise<T>): (key: K) => Resource<T> {
  const known = new Map<K, Resource<T>>();
  return (key) => {
    const found = known.get(key) ?? resource(() => fetchValue(key));
    known.set(key, found);
    return found;
  };
}

/** Loads the resource and follows it. With neither value nor error, it is on its way. */
export function useResource<T>(wanted: Resource<T>): ResourceState<T> {
  useEffect(() => void wanted.load(), [wanted]);
  return useStore(wanted.store);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
