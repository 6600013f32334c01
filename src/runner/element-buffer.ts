import type { Stamp } from "../model";
import type { Execution } from "./execution";

/** Elements that a step holds back, to be sent on in bundles of their own. */
export class ElementBuffer {
  #elements: unknown[] = [];
  #stamps: Stamp[] = [];

  get earliestTimestamp(): number {
    return this.#stamps.reduce(
      (earliest, { timestamp }) => Math.min(earliest, timestamp),
      Infinity,
    );
  }

  receive(element: unknown, stamp: Stamp): void {
    this.#elements.push(element);
    this.#stamps.push(stamp);
  }

  /** Empties the buffer first, so `handle` may put an element back. */
  drain(execution: Execution, handle: (element: unknown, stamp: Stamp) => void): void {
    const [elements, stamps] = [this.#elements, this.#stamps];
    this.#elements = [];
    this.#stamps = [];
    execution.inBundles(elements.length, (index) => handle(elements[index], stamps[index]));
  }
}
