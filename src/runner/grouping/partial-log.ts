const NONE = -1;

/**
 * The accumulators that earlier bundles left, by row. They are chained within one array, since an
 * array for each row would keep the garbage collector busy.
 */
export class PartialLog {
  readonly #accumulators: unknown[] = [];
  /** For each accumulator, the position of the one before it in its row. */
  readonly #previous: number[] = [];
  /** For each row, the position of its last accumulator. */
  readonly #last: number[] = [];

  get size(): number {
    return this.#accumulators.length;
  }

  addRow(): void {
    this.#last.push(NONE);
  }

  add(row: number, accumulator: unknown): void {
    this.#previous.push(this.#last[row]);
    this.#last[row] = this.#accumulators.push(accumulator) - 1;
  }

  /** A new array: `latest`, and then the row's earlier accumulators. */
  behind(latest: unknown, row: number): unknown[] {
    const partials = [latest];
    for (let at = this.#last[row]; at !== NONE; at = this.#previous[at]) {
      partials.push(this.#accumulators[at]);
    }
    return partials;
  }

  clear(): void {
    this.#accumulators.length = this.#previous.length = 0;
    this.#last.fill(NONE);
  }
}
