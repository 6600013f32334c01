import { ValueMap, type Window } from "../model";

/** One entry for each key and window. Keys are compared by value. */
export class KeyedTable<Entry> {
  readonly #windows = new Map<string, ValueMap<unknown, Entry>>();
  // Most elements are in the same window as the one before, which saves looking it up.
  #lastWindow?: Window;
  #lastEntries = new ValueMap<unknown, Entry>();

  get(key: unknown, window: Window): Entry | undefined {
    return (window === this.#lastWindow ? this.#lastEntries : this.#entriesOf(window)).get(key);
  }

  set(key: unknown, window: Window, entry: Entry): void {
    this.#entriesOf(window).set(key, entry);
  }

  delete(key: unknown, window: Window): void {
    const entries = this.#entriesOf(window);
    entries.delete(key);
    if (entries.size === 0) {
      this.#windows.delete(window.id);
      this.#lastWindow = undefined;
    }
  }

  #entriesOf(window: Window): ValueMap<unknown, Entry> {
    if (window !== this.#lastWindow) {
      const { id } = window;
      this.#lastWindow = window;
      this.#lastEntries = this.#windows.get(id) ?? new ValueMap();
      this.#windows.set(id, this.#lastEntries);
    }
    return this.#lastEntries;
  }
}
