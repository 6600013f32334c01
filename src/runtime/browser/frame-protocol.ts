import type { Job } from "../job";
import type { SandboxExit } from "../sandbox";

// The page and the frame share one channel for control, and one more for each run.

/** A job comes with its run's port. */
export type ControlRequest = "ping" | Job;

export type ControlReply = "ready" | "broken" | "pong";

/** The frame sends one report, then waits for "next": that is what keeps a flood off the page. */
export type RunCommand = "next" | "kill";

/** "alive" comes first, and now and then while messages pour in. It needs no "next". */
export type RunReport = "alive" | { messages: string[] } | { exit: SandboxExit };
