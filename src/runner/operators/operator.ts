import type { Stamp, Step, Work } from "../../model";
import type { Execution } from "../execution";
import type { Outlet } from "../outlet";

/** A step at run time. */
export abstract class Operator<W extends Work = Work> {
  protected readonly output: Outlet;

  constructor(
    readonly step: Step<W>,
    protected readonly execution: Execution,
  ) {
    this.output = execution.openOutlet(step.output, this);
  }

  /** Takes one element, inside a bundle. */
  receive(_element: unknown, _stamp: Stamp): void {}

  /** Called for an operator that has joined the bundle, upstream ones first. */
  finishBundle(): void {}

  /**
   * Called once a tick, after all the steps before this one. An operator emits here what it has
   * been holding back, and then moves its output watermark.
   */
  advance(): void {
    this.output.watermark = this.upstreamWatermark();
  }

  /** Whether it needs another tick. */
  hasMoreEvents(): boolean {
    return false;
  }

  /** Called when the run has ended well. */
  finish(): void {}

  protected upstreamWatermark(): number {
    return Math.min(...this.step.inputs.map((input) => this.execution.outletOf(input).watermark));
  }
}
