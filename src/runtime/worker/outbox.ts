import type { RunEvent } from "../../model/events";
import { clip, EventBudget } from "../messages/event-budget";
import { encodeMessage, type WorkerEnding, type WorkerMessage } from "../messages/message";

const OMITTED_REPORT_MILLISECONDS = 100;
const MOST_PROBLEMS = 50;

/** The true clock: on the simulated cluster, the program's is held still. */
const { now } = Date;

/**
 * Sends each event at once. A buffer would be faster, but the next statement may be an endless loop,
 * and then nothing could flush it.
 */
export class Outbox {
  printed = false;
  readonly #budget = new EventBudget();
  #reportedAt = 0;

  constructor(private readonly post: (message: string) => void) {}

  emit(event: RunEvent): void {
    this.printed ||= event.type === "output";
    const admitted = this.#budget.admit(event);
    if (admitted) {
      this.#send(admitted);
    }
    const overdue = (): boolean => now() - this.#reportedAt > OMITTED_REPORT_MILLISECONDS;
    if (this.#budget.omittedLines > 0 && overdue()) {
      this.#reportOmitted();
    }
  }

  end({ status, problems }: WorkerEnding): void {
    this.#reportOmitted();
    const brief = problems.slice(0, MOST_PROBLEMS).map((problem) => ({
      ...problem,
      message: clip(problem.message),
      element: problem.element && clip(problem.element),
    }));
    this.#send({ type: "end", status, problems: brief });
  }

  #reportOmitted(): void {
    this.#reportedAt = now();
    this.#send({ type: "omitted", lines: this.#budget.omittedLines });
  }

  #send(message: WorkerMessage): void {
    this.post(encodeMessage(message));
  }
}
