import type { Job } from "./job";

/** Why a worker is gone. */
export type SandboxExit =
  { reason: "killed" | "out-of-memory" } | { reason: "crashed"; detail: string };

export interface SandboxListener {
  /** What the worker sent, in order. The program can forge any of it. */
  onMessages(messages: unknown[]): void;
  /** Comes after the last messages. */
  onExit(exit: SandboxExit): void;
}

/** A place where each job gets a fresh worker. */
export interface Sandbox {
  /** Rejects if the sandbox cannot be set up; calling again retries. */
  warm(): Promise<void>;
  /** Rejects as `warm` does. Gives a function that kills the worker. */
  start(job: Job, listener: SandboxListener): Promise<() => void>;
}
