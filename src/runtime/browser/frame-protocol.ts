import type { Job } from "../job";
import type { SandboxExit } from "../sandbox";

// The page and the frame share one channel for control, and one more for each run.

/** A job comes with its run's port. */
export type ControlRequest = "ping" | Job;

export type ControlReply = "ready" | "broken" | "pong";

/** The frame sends one report, then waits for "next": that is what keeps a flood off the page. */
export type RunCommand = "next" | "kill";

export type RunReport = "started" | { messages: string[] } | { exit: SandboxExit };
