/** The version of every saved record. A record of any other is left alone. */
const RECORD_VERSION = 1;

/** Added to a key to get a free place beside a record that could not be read. */
const SPARE_MARK = "~";

export type StorageTrouble = "blocked" | "full" | "unreadable";

export type Guard<T> = (value: unknown) => value is T;

/**
 * Small versioned records in Web Storage, one to a key, so that two tabs never write over each
 * other's other records. What cannot be saved lives on in memory, and what cannot be read stays.
 */
export class SavedRecords {
  readonly #known = new Map<string, unknown>();
  readonly #unsaved = new Set<string>();
  readonly #listeners = new Set<() => void>();

  constructor(
    private readonly openStorage: () => Storage,
    private readonly onTrouble: (trouble: StorageTrouble) => void,
  ) {}

  /** The records that closing the tab would lose. */
  get unsavedKeys(): string[] {
    return [...this.#unsaved];
  }

  /** Gives the same object until the record changes. */
  read<T>(key: string, isValid: Guard<T>): T | undefined {
    if (!this.#known.has(key)) {
      this.#attempt((storage) => this.#known.set(key, this.#locate(storage, key, isValid).value));
    }
    return this.#known.get(key) as T | undefined;
  }

  /** Writing `undefined` removes the record. */
  write<T>(key: string, isValid: Guard<T>, value: T | undefined): void {
    this.#known.set(key, value);
    this.#unsaved.add(key);
    this.#attempt((storage) => {
      const { place } = this.#locate(storage, key, isValid);
      if (value === undefined) storage.removeItem(place);
      else storage.setItem(place, JSON.stringify({ version: RECORD_VERSION, value }));
      this.#unsaved.delete(key);
    });
    this.#notify();
  }

  /** Every key with this prefix that may hold a record. */
  keys(prefix: string): string[] {
    const keys = new Set(this.#unsaved);
    this.#attempt((storage) => {
      for (let index = 0; index < storage.length; index++) {
        keys.add(storage.key(index)?.split(SPARE_MARK)[0] ?? "");
      }
    });
    return [...keys].filter((key) => key.startsWith(prefix));
  }

  /** Takes in what other tabs have written. Work that only this tab holds is kept. */
  refresh(): void {
    for (const key of this.#known.keys()) {
      if (!this.#unsaved.has(key)) this.#known.delete(key);
    }
    this.#notify();
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  #locate<T>(storage: Storage, key: string, isValid: Guard<T>): { place: string; value?: T } {
    for (let place = key; ; place += SPARE_MARK) {
      const text = storage.getItem(place);
      if (text === null) return { place };
      const value = unwrap(text);
      if (isValid(value)) return { place, value };
      this.onTrouble("unreadable");
    }
  }

  #attempt(work: (storage: Storage) => void): void {
    try {
      work(this.openStorage());
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
      this.onTrouble(isFull ? "full" : "blocked");
    }
  }

  #notify(): void {
    this.#listeners.forEach((listener) => listener());
  }
}

/** Makes any name safe as one part of a key. */
export function keyPart(name: string): string {
  return encodeURIComponent(name).replaceAll(SPARE_MARK, "%7E");
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function unwrap(text: string): unknown {
  try {
    const record: unknown = JSON.parse(text);
    return isObject(record) && record.version === RECORD_VERSION ? record.value : undefined;
  } catch {
    return undefined;
  }
}
