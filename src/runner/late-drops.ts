import type { Stamp } from "../model";
import type { Execution } from "./execution";
import type { Operator } from "./operators/operator";

/** Counts what one step drops for coming too late. A real runner does so without a word. */
export class LateDrops {
  #count = 0;

  constructor(
    private readonly operator: Operator,
    private readonly execution: Execution,
  ) {}

  add(key: unknown, value: unknown, stamp: Stamp): void {
    this.#count++;
    this.execution.recorder.timeline?.dropped(this.operator.step, key, value, stamp);
  }

  report(): void {
    if (this.#count > 0) {
      const what = this.#count === 1 ? "1 late element was" : `${this.#count} late elements were`;
      this.execution.warn(this.operator, {
        message: `${what} dropped: the window had already closed.`,
        hint: "To keep late elements, raise the allowed lateness and use a trigger that fires for them.",
      });
    }
  }
}
