import { ValueMap, Window } from "../../model";
import { KeyedTable } from "../keyed-table";
import { GroupCell } from "./group-cell";

export interface CellStore {
  /** The cell that an element of this key and window belongs in, made if need be. */
  cellFor(key: unknown, window: Window): GroupCell;
  remove(cell: GroupCell): void;
  clear(): void;
}

export interface CellListener {
  created(): void;
  /** `absorbed` cells are gone. `from` lists the windows as they were. */
  merged(cell: GroupCell, from: Window[], absorbed: number): void;
}

export class NonMergingCells implements CellStore {
  #table = new KeyedTable<GroupCell>();

  constructor(private readonly listener: CellListener) {}

  cellFor(key: unknown, window: Window): GroupCell {
    return this.#table.get(key, window) ?? this.#create(key, window);
  }

  remove({ key, window }: GroupCell): void {
    this.#table.delete(key, window);
  }

  clear(): void {
    this.#table = new KeyedTable();
  }

  #create(key: unknown, window: Window): GroupCell {
    const cell = new GroupCell(key, window);
    this.#table.set(key, window, cell);
    this.listener.created();
    return cell;
  }
}

/** Sessions: each key's cells lie in order of time, and those that come to overlap are merged. */
export class MergingCells implements CellStore {
  readonly #sessions = new ValueMap<unknown, GroupCell[]>();
  /** Closed windows merge no more, but still turn away an element with the very same bounds. */
  #closed = new KeyedTable<GroupCell>();
  #closedCount = 0;

  constructor(private readonly listener: CellListener) {}

  cellFor(key: unknown, window: Window): GroupCell {
    const cells = this.#cellsOf(key);
    const first = firstEndingAfter(cells, window.start);
    let end = first;
    while (end < cells.length && cells[end].window.start < window.end) {
      if (cells[end].status === "closed") {
        this.#setAside(cells.splice(end, 1)[0]);
      } else {
        end++;
      }
    }
    if (end > first) {
      return this.#merge(cells, first, end, window);
    }
    const closed = this.#closedCount > 0 ? this.#closed.get(key, window) : undefined;
    if (closed) {
      return closed;
    }
    cells.splice(first, 0, new GroupCell(key, window));
    this.listener.created();
    return cells[first];
  }

  remove(cell: GroupCell): void {
    const cells = this.#cellsOf(cell.key);
    const index = firstEndingAfter(cells, cell.window.start);
    if (cells[index] === cell) {
      cells.splice(index, 1);
    } else {
      this.#closed.delete(cell.key, cell.window);
      this.#closedCount--;
    }
    if (cells.length === 0) {
      this.#sessions.delete(cell.key);
    }
  }

  clear(): void {
    this.#sessions.clear();
    this.#closed = new KeyedTable();
    this.#closedCount = 0;
  }

  #merge(cells: GroupCell[], first: number, end: number, window: Window): GroupCell {
    const cell = cells[first];
    const span = new Window(
      Math.min(cell.window.start, window.start),
      Math.max(cells[end - 1].window.end, window.end),
    );
    if (!span.equals(cell.window)) {
      const absorbed = end - first > 1 ? cells.splice(first + 1, end - first - 1) : [];
      const from = [cell.window, ...absorbed.map((other) => other.window), window];
      cell.extendTo(span);
      absorbed.forEach((other) => cell.absorb(other));
      this.listener.merged(cell, from, absorbed.length);
    }
    return cell;
  }

  #setAside(cell: GroupCell): void {
    this.#closed.set(cell.key, cell.window, cell);
    this.#closedCount++;
  }

  #cellsOf(key: unknown): GroupCell[] {
    let cells = this.#sessions.get(key);
    if (!cells) {
      cells = [];
      this.#sessions.set(key, cells);
    }
    return cells;
  }
}

function firstEndingAfter(cells: GroupCell[], time: number): number {
  let [low, high] = [0, cells.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (cells[middle].window.end > time) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}
