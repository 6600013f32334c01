import type { RunEvent } from "../model/events";
import type { RunOutcome, RunRequest, Runtime } from "./types";

export interface FinishedRun {
  outcome: RunOutcome;
  events: RunEvent[];
  /** All that the program printed or logged, a line each. */
  lines: string[];
}

/** Runs a program for its result, where nobody watches it stream. */
export async function runToEnd(
  runtime: Runtime,
  request: RunRequest,
  signal?: AbortSignal,
): Promise<FinishedRun> {
  const batches: RunEvent[][] = [];
  const run = runtime.run(request, (batch) => batches.push(batch));
  const stop = (): void => run.stop();
  signal?.addEventListener("abort", stop);
  if (signal?.aborted) {
    stop();
  }
  const outcome = await run.outcome;
  signal?.removeEventListener("abort", stop);

  const events = batches.flat();
  const lines = events.flatMap((event) => (event.type === "output" ? event.text.split("\n") : []));
  return { outcome, events, lines };
}
