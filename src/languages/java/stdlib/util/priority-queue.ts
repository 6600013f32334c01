import { compare } from "../lang/objects";
import { listText } from "../lang/text";
import type { Container } from "./collections";
import type { Comparator } from "./comparator";
import { Lists } from "./lists";

/** A queue that gives its least item first. It iterates in the order of its heap, as Java's does. */
export class PriorityQueue<T> implements Container<T> {
  private readonly heap: T[] = [];

  constructor(private readonly order: Comparator<T> = compare) {}

  size(): number {
    return this.heap.length;
  }

  contains(item: unknown): boolean {
    return Lists.indexOf(this.heap, item) >= 0;
  }

  clear(): void {
    this.heap.length = 0;
  }

  add(item: T): boolean {
    this.siftUp(this.heap.push(item) - 1);
    return true;
  }

  /** The least item, or `null`. */
  peek(): T {
    return this.heap.at(0) ?? null!;
  }

  /** Takes out the least item, or gives `null`. */
  poll(): T {
    const least = this.peek();
    this.remove(least);
    return least;
  }

  remove(item: unknown): boolean {
    const index = Lists.indexOf(this.heap, item);
    if (index >= 0) {
      this.swap(index, this.heap.length - 1);
      this.heap.pop();
      this.siftDown(index);
      this.siftUp(index);
    }
    return index >= 0;
  }

  toString(): string {
    return listText(this);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.heap.values();
  }

  private siftUp(index: number): void {
    const parent = (index - 1) >> 1;
    if (index > 0 && this.precedes(index, parent)) {
      this.swap(index, parent);
      this.siftUp(parent);
    }
  }

  private siftDown(index: number): void {
    const left = 2 * index + 1;
    const child = this.precedes(left + 1, left) ? left + 1 : left;
    if (this.precedes(child, index)) {
      this.swap(index, child);
      this.siftDown(child);
    }
  }

  private precedes(first: number, second: number): boolean {
    return first < this.heap.length && this.order(this.heap[first], this.heap[second]) < 0;
  }

  private swap(first: number, second: number): void {
    [this.heap[first], this.heap[second]] = [this.heap[second], this.heap[first]];
  }
}
