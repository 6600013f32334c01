import TinyQueue from "tinyqueue";

interface Entry<T> {
  time: number;
  /** Keeps entries of equal time in the order they were added. */
  sequence: number;
  item: T;
}

/**
 * Items by time. Nothing is ever cancelled: `isCurrent` says whether an entry still holds, and one
 * that does not is dropped when it comes to the front.
 */
export class Schedule<T> {
  readonly #queue = new TinyQueue<Entry<T>>(
    [],
    (left, right) => left.time - right.time || left.sequence - right.sequence,
  );
  #added = 0;

  constructor(private readonly isCurrent: (item: T, time: number) => boolean) {}

  /** The time of the first entry, or Infinity. */
  get earliest(): number {
    for (let first = this.#queue.peek(); first; first = this.#queue.peek()) {
      if (this.isCurrent(first.item, first.time)) {
        return first.time;
      }
      this.#queue.pop();
    }
    return Infinity;
  }

  add(time: number, item: T): void {
    if (time !== Infinity) {
      this.#queue.push({ time, sequence: this.#added++, item });
    }
  }

  /** Removes and yields the items that `now` is past, also those added meanwhile. */
  *takeDue(now: number): Generator<T> {
    while (this.earliest < now) {
      yield this.#queue.pop()!.item;
    }
  }
}
