import { GLOBAL_WINDOWS, MIN_TIMESTAMP, type Stamp, type WindowWork } from "../../model";
import { ElementBuffer } from "../element-buffer";
import { Operator } from "./operator";

export class FlattenOperator extends Operator {
  override receive(element: unknown, stamp: Stamp): void {
    this.output.send(element, stamp);
  }
}

export class ReshuffleOperator extends Operator {
  #buffer = new ElementBuffer();

  override receive(element: unknown, stamp: Stamp): void {
    this.#buffer.receive(element, stamp);
  }

  override advance(): void {
    this.#buffer.drain(this.execution, (element, stamp) => this.output.send(element, stamp));
    super.advance();
  }
}

/** An element in several windows travels on as one element for each. */
export class WindowOperator extends Operator<WindowWork> {
  #sawTimestamp = false;

  override receive(element: unknown, stamp: Stamp): void {
    const { windowFn } = this.step.work;
    if (!windowFn) {
      this.output.send(element, stamp);
      return;
    }
    const { timestamp, pane } = stamp;
    this.#sawTimestamp ||= timestamp > MIN_TIMESTAMP;
    try {
      for (const window of windowFn.assign(timestamp, element)) {
        this.output.send(element, window === stamp.window ? stamp : { timestamp, window, pane });
      }
    } catch (error) {
      throw this.execution.fail(error, this, { element });
    }
  }

  override finish(): void {
    const { windowFn = GLOBAL_WINDOWS } = this.step.work;
    if (windowFn !== GLOBAL_WINDOWS && this.output.count > 0 && !this.#sawTimestamp) {
      const { addTimestamps } = this.execution.dialect.spelling;
      this.execution.warn(this, {
        message: "None of these elements has a timestamp, so they all fall in the same windows.",
        hint: `Give them timestamps before this step: ${addTimestamps}`,
      });
    }
  }
}
