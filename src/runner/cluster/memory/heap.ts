import {
  fieldCell,
  fieldNames,
  isHolder,
  isIterator,
  iteratorCell,
  objectCell,
  sameContents,
  type Cell,
  type Contents,
} from "./cells";

/** Reaches one private field, which only code inside its class can do. */
export type PrivateField = [
  name: string,
  isIn: (object: object) => boolean,
  get: (object: object) => unknown,
  set: (object: object, value: unknown) => void,
];

/** Some cells as they once were. */
export type Snapshot = Map<Cell, Contents>;

export function restore(snapshot: Snapshot): void {
  for (const [cell, contents] of snapshot) {
    if (!sameContents(cell.read(), contents)) {
      cell.write(contents);
    }
  }
}

/** Finds the cells of a program's objects. The same place always gives the same cell. */
export class Heap {
  readonly privateFields: PrivateField[] = [];
  readonly #wholes = new WeakMap<object, Cell>();
  readonly #fields = new WeakMap<object, Map<string, Cell>>();
  /** Objects that have a cell for each field, so that a change can be named. */
  readonly #itemized = new WeakSet<object>([globalThis]);
  readonly #builtIns = new Set(Object.keys(globalThis));

  itemize(object: object): void {
    this.#itemized.add(object);
  }

  isItemized(object: object): boolean {
    return typeof object === "function" || this.#itemized.has(object);
  }

  /** Each cell of an object, with the name of its field if it is one. */
  cellsOf(object: object): [Cell, string?][] {
    const hidden = this.privateFields
      .filter(([, isIn]) => isIn(object))
      .map(([name, , get, set]) =>
        this.#field(object, name, () => ({
          read: () => [get(object)],
          write: ([value]) => set(object, value),
        })),
      );
    if (!this.isItemized(object)) {
      return [[this.#whole(object)], ...hidden];
    }
    const names =
      object === globalThis
        ? Object.keys(object).filter((key) => !this.#builtIns.has(key))
        : fieldNames(object);
    const fields = names.map((key) => this.#field(object, key, () => fieldCell(object, key)));
    return [...fields, ...hidden];
  }

  /** All that these values hold, however deep. Classes are entered only `withStatics`. */
  snapshot(values: Iterable<unknown>, withStatics = false): Snapshot {
    const snapshot: Snapshot = new Map();
    this.walk(values, new Set(), withStatics, (object) =>
      this.cellsOf(object).map(([cell]) => {
        const contents = cell.read();
        snapshot.set(cell, contents);
        return contents;
      }),
    );
    return snapshot;
  }

  /** Visits each object not yet `seen`, and goes on into the contents that `visit` returns. */
  walk(
    values: Iterable<unknown>,
    seen: Set<object>,
    withStatics: boolean,
    visit: (object: object) => Contents[],
  ): void {
    const queue: object[] = [];
    const meet = (value: unknown): void => {
      if (isHolder(value) && (withStatics || typeof value !== "function") && !seen.has(value)) {
        seen.add(value);
        queue.push(value);
      }
    };
    for (const value of values) {
      meet(value);
    }
    for (const object of queue) {
      visit(object).forEach((contents) => contents.forEach(meet));
      if (withStatics) {
        const parent = Object.getPrototypeOf(object) as object | null;
        meet(typeof object === "function" ? parent : parent?.constructor);
      }
    }
  }

  #whole(object: object): Cell {
    let cell = this.#wholes.get(object);
    if (!cell) {
      cell = isIterator(object) ? iteratorCell(object) : objectCell(object);
      this.#wholes.set(object, cell);
    }
    return cell;
  }

  #field(object: object, name: string, make: () => Cell): [Cell, string] {
    const cells = this.#fields.get(object) ?? new Map<string, Cell>();
    this.#fields.set(object, cells);
    if (!cells.has(name)) {
      cells.set(name, make());
    }
    return [cells.get(name)!, name];
  }
}
