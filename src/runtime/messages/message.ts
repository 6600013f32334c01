import type { RunEvent } from "../../model/events";
import type { Problem } from "../../model/problem";

/** The ways to end that a worker can report itself. */
export const WORKER_ENDINGS = [
  "finished",
  "failed",
  "invalid",
  "incomplete",
  "out-of-memory",
] as const;

export interface WorkerEnding {
  status: (typeof WORKER_ENDINGS)[number];
  problems: Problem[];
}

export type WorkerMessage =
  | RunEvent
  /** The running total of lines past the console's limits. */
  | { type: "omitted"; lines: number }
  | ({ type: "end" } & WorkerEnding);

/**
 * A message travels as a line of JSON, followed by its `text` if it has one. Being a string, it can
 * be measured before it is read, and a large file never has to be parsed.
 */
export function encodeMessage(message: WorkerMessage): string {
  if ("text" in message) {
    const { text, ...head } = message;
    return `${JSON.stringify(head)}\n${text}`;
  }
  return `${JSON.stringify(message)}\n`;
}

/** Whether an encoded message only tells how far a pipeline has come. */
export function canWait(encoded: string): boolean {
  return /^\{"type":"(graph|progress)"/.test(encoded);
}
