import type { RunEvent } from "../model/events";
import { LIMITS } from "../model/limits";
import { PipelineError, type Problem } from "../model/problem";
import type { Job } from "./job";
import { Inbox } from "./messages/inbox";
import { reasonOf } from "./retryable";
import type { Sandbox, SandboxExit } from "./sandbox";
import type { RunHandle, RunOutcome } from "./types";

export type Ending = Pick<RunOutcome, "status" | "problems">;

const STOPPED: Ending = { status: "stopped", problems: [] };

/** The longest delay that `setTimeout` takes; beyond it, it fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

const OUT_OF_MEMORY: Problem = {
  message: "The program ran out of memory",
  hint: "look for a list that grows without end, or use less data",
};

/** One run, as its host sees it: from the wait for the compiler to its outcome. */
export class Run implements RunHandle {
  readonly outcome: Promise<RunOutcome>;
  readonly #inbox = new Inbox();
  readonly #startedAt = performance.now();
  #resolve!: (outcome: RunOutcome) => void;
  #ended = false;
  #kill?: () => void;
  #timer?: ReturnType<typeof setTimeout>;
  /** Why the worker was killed, kept while its last output is still on the way. */
  #interruption?: Ending;

  constructor(private readonly onEvents: (events: RunEvent[]) => void) {
    this.outcome = new Promise((resolve) => (this.#resolve = resolve));
  }

  readonly stop = (): void => this.#interrupt(STOPPED);

  async start(
    sandbox: Sandbox,
    job: Job,
    timeLimit: number = LIMITS.runMilliseconds,
  ): Promise<void> {
    if (this.#ended) {
      return;
    }
    this.#kill = await sandbox.start(job, {
      onMessages: (messages) => this.#receive(messages),
      onExit: (exit) => this.end(this.#interruption ?? endingOf(exit)),
    });
    const delay = Math.min(timeLimit, LONGEST_TIMER);
    if (this.#ended) {
      this.#kill();
    } else {
      this.#timer = setTimeout(() => this.#interrupt(timedOut(timeLimit)), delay);
    }
  }

  /** Settles the outcome; only the first call counts. */
  end({ status, problems }: Ending): void {
    this.#resolve({
      status,
      problems: status === "out-of-memory" ? [OUT_OF_MEMORY] : problems,
      omittedLines: this.#inbox.omittedLines,
      milliseconds: performance.now() - this.#startedAt,
    });
    this.#ended = true;
    clearTimeout(this.#timer);
    this.#kill?.();
    this.#kill = undefined;
  }

  #interrupt(ending: Ending): void {
    this.#interruption ??= ending;
    if (this.#kill) {
      this.#kill();
    } else {
      this.end(ending);
    }
  }

  #receive(messages: unknown[]): void {
    const events = this.#ended ? [] : this.#inbox.read(messages);
    if (events.length > 0) {
      this.onEvents(events);
    }
    if (this.#inbox.ending) {
      this.end(this.#inbox.ending);
    }
  }
}

export function unavailable(error: unknown): Ending {
  const hint = error instanceof PipelineError ? error.hint : undefined;
  return { status: "unavailable", problems: [{ message: reasonOf(error), hint }] };
}

function timedOut(milliseconds: number): Ending {
  const message = `The program was stopped at its time limit of ${milliseconds / 1000} s`;
  const hint = "look for a loop or a wait that never ends, or raise the limit";
  return { status: "timed-out", problems: [{ message, hint }] };
}

function endingOf(exit: SandboxExit): Ending {
  switch (exit.reason) {
    case "killed":
      return STOPPED;
    case "out-of-memory":
      return { status: "out-of-memory", problems: [] };
    case "crashed":
      return { status: "failed", problems: [{ message: `The run broke off: ${exit.detail}` }] };
  }
}
