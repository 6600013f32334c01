import type { RunEvent } from "../../model/events";
import { EventBudget } from "./event-budget";
import type { WorkerEnding, WorkerMessage } from "./message";
import { workerMessage } from "./schema";

/** Bounds on the JSON that one run can make the host parse, in characters. */
const MOST_JSON_AT_ONCE = 8_000_000;
const MOST_JSON_IN_ALL = 64_000_000;

/** Reads one worker's messages. Whatever is malformed, too large or after the end is dropped. */
export class Inbox {
  /** Set once the worker has said how the run ended. */
  ending?: WorkerEnding;
  readonly #budget = new EventBudget();
  #omittedByWorker = 0;
  #jsonLeft = MOST_JSON_IN_ALL;

  get omittedLines(): number {
    return this.#omittedByWorker + this.#budget.omittedLines;
  }

  read(received: unknown[]): RunEvent[] {
    return received.flatMap((data) => {
      const message = this.ending ? undefined : this.#decode(data);
      return (message && this.#accept(message)) ?? [];
    });
  }

  #accept(message: WorkerMessage): RunEvent | undefined {
    switch (message.type) {
      case "end":
        this.ending = { status: message.status, problems: message.problems };
        return undefined;
      case "omitted":
        this.#omittedByWorker = message.lines;
        return undefined;
      default:
        return this.#budget.admit(message);
    }
  }

  #decode(data: unknown): WorkerMessage | undefined {
    if (typeof data !== "string") {
      return undefined;
    }
    const length = data.indexOf("\n");
    if (length < 0 || length > Math.min(MOST_JSON_AT_ONCE, this.#jsonLeft)) {
      return undefined;
    }
    this.#jsonLeft -= length;
    try {
      const head = JSON.parse(data.slice(0, length)) as Record<string, unknown>;
      head.text = data.slice(length + 1);
      return workerMessage.safeParse(head).data;
    } catch {
      return undefined;
    }
  }
}
