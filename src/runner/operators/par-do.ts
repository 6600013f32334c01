import {
  asyncNotAllowed,
  DEFAULT_STAMP,
  type DoFn,
  type ParDoWork,
  type Stamp,
  type Step,
} from "../../model";
import { ElementBuffer } from "../element-buffer";
import type { Execution } from "../execution";
import type { Outlet } from "../outlet";
import { Operator } from "./operator";
import { SideInputStore } from "./side-input-store";
import { StepContext } from "./step-context";

/** Runs a DoFn. It is fused: each output goes through the next steps before the next is made. */
export class ParDoOperator extends Operator<ParDoWork> {
  protected readonly fn: DoFn<unknown, unknown>;
  protected readonly context: StepContext;
  readonly #outlets: Outlet[];
  readonly #sideInputs: SideInputStore[];
  /** Elements that wait for their side inputs. Absent when the step has none. */
  readonly #waiting?: ElementBuffer;
  #bundle = -1;
  #isSetUp = false;

  constructor(step: Step<ParDoWork>, execution: Execution) {
    super(step, execution);
    const { fn, tagged, sideInputs } = step.work;
    const outlets = new Map(
      [...tagged].map(([tag, each]) => [tag, execution.openOutlet(each, this)]),
    );
    const stores = new Map(
      sideInputs.map((input) => [input, new SideInputStore(input, execution)]),
    );
    this.fn = fn;
    this.context = new StepContext(step.work, this.output, outlets, stores);
    this.#outlets = [this.output, ...outlets.values()];
    this.#sideInputs = [...stores.values()];
    this.#waiting = stores.size > 0 ? new ElementBuffer() : undefined;
  }

  override receive(element: unknown, stamp: Stamp): void {
    if (this.#waiting) {
      this.#waiting.receive(element, stamp);
    } else {
      this.process(element, stamp);
    }
  }

  override finishBundle(): void {
    this.context.stamp = DEFAULT_STAMP;
    this.context.keyedState = undefined;
    this.fn.finishBundle?.(this.context);
  }

  override advance(): void {
    this.#waiting?.drain(this.execution, (element, stamp) => {
      if (this.#sideInputs.every((input) => input.isReadyFor(stamp.window))) {
        this.process(element, stamp);
      } else if (!this.execution.isDoomed) {
        this.#waiting?.receive(element, stamp);
      }
    });
    const held = this.#waiting?.earliestTimestamp ?? Infinity;
    const watermark = this.advanceTo(Math.min(this.upstreamWatermark(), held));
    for (const outlet of this.#outlets) {
      outlet.watermark = Math.max(outlet.watermark, watermark);
    }
  }

  override finish(): void {
    if (this.#isSetUp) {
      this.fn.teardown?.();
    }
  }

  /** Takes the new input watermark, and returns the output watermark. */
  protected advanceTo(inputWatermark: number): number {
    return inputWatermark;
  }

  protected process(element: unknown, stamp: Stamp): void {
    const { execution, context } = this;
    const caller = execution.current;
    execution.current = this;
    try {
      this.joinBundle();
      context.stamp = stamp;
      const result = this.fn.process(element, context);
      if (result instanceof Promise) {
        throw asyncNotAllowed(result);
      }
    } catch (error) {
      throw execution.fail(error, this, { element });
    } finally {
      execution.current = caller;
    }
  }

  protected joinBundle(): void {
    if (this.#bundle === this.execution.bundle) {
      return;
    }
    this.#bundle = this.execution.joinBundle(this);
    if (!this.#isSetUp) {
      this.#isSetUp = true;
      this.fn.setup?.();
    }
    this.fn.startBundle?.();
  }
}
