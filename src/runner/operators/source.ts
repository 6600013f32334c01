import {
  DEFAULT_STAMP,
  type SourceWork,
  type Stamp,
  type StreamWork,
  type Timestamped,
} from "../../model";
import { Operator } from "./operator";

/** Emits all its elements in the first tick, and then its watermark jumps to the end. */
export class SourceOperator extends Operator<SourceWork> {
  override advance(): void {
    if (this.output.watermark === Infinity) {
      return;
    }
    const { output, execution, step } = this;
    const all = step.work.open();
    const elements = (step.work.isData && execution.cluster?.trial.select(step, all)) || all;
    if (step.work.timestamped) {
      execution.inBundles(elements.length, (index) => {
        const { value, timestamp } = elements.at(index) as Timestamped<unknown>;
        output.send(value, stampAt(timestamp));
      });
    } else {
      execution.inBundles(elements.length, (index) =>
        output.send(elements.at(index), DEFAULT_STAMP),
      );
    }
    output.watermark = Infinity;
  }
}

/** Plays one event of its script in each tick. */
export class StreamOperator extends Operator<StreamWork> {
  #played = 0;

  override advance(): void {
    const event = this.step.work.events.at(this.#played++);
    switch (event?.kind) {
      case "elements": {
        const { elements } = event;
        this.execution.inBundles(elements.length, (index) => {
          const { value, timestamp } = elements.at(index)!;
          this.output.send(value, stampAt(timestamp));
        });
        break;
      }
      case "processingTime":
        this.execution.processingTime += event.by;
        break;
      case "watermark":
        this.output.watermark = event.to;
        break;
      case undefined:
        this.output.watermark = Infinity;
    }
  }

  override hasMoreEvents(): boolean {
    return this.#played <= this.step.work.events.length;
  }
}

function stampAt(timestamp: number): Stamp {
  return { timestamp, window: DEFAULT_STAMP.window, pane: DEFAULT_STAMP.pane };
}
