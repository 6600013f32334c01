import { NoSuchElementException } from "../lang/exceptions";

/** Java's `Iterator`, over the items that a collection had when it was made. */
export class JavaIterator<T> {
  private readonly items: T[];
  private position = 0;
  private removed = 0;

  constructor(private readonly source: Iterable<T> & { remove?(item: T): unknown }) {
    this.items = [...source];
  }

  hasNext(): boolean {
    return this.position < this.items.length;
  }

  next(): T {
    if (!this.hasNext()) {
      throw new NoSuchElementException();
    }
    return this.items[this.position++];
  }

  /** Takes the item that `next` last gave out of the collection. */
  remove(): void {
    if (Array.isArray(this.source)) {
      this.source.splice(this.position - ++this.removed, 1);
    } else {
      this.source.remove!(this.items[this.position - 1]);
    }
  }
}
