import type { MappedLanguage } from "../../languages";
import type { CompiledProgram } from "../job";
import type { SandboxExit } from "../sandbox";

export interface EngineSettings {
  /** The flavours and the runner, as they run inside QuickJS. */
  guestScript: string;
  memoryMegabytes: number;
}

/**
 * The engine's thread is sent a job as JSON. Text in reply is the guest's and cannot be trusted; the
 * rest is the thread's own. After "idle" it takes another job, and after an exit it must be ended.
 */
export type EngineReport = string | { idle: true } | { exit: SandboxExit };

export type CompilerRequest =
  | { task: "map"; source: string; language: MappedLanguage }
  | { task: "transform"; typescript: string }
  | { task: "instrument" | "lowerAsync"; program: CompiledProgram };

/** "working" says that the tools are loaded, so the time from there on is the program's. */
export type CompilerReport = "working" | { result: unknown } | { broken: string };

/** The global under which the guest finds `GuestHost`, and which it deletes before all else. */
export const HOST_GLOBAL = "__pipeschoolHost";

/** The only ways out of QuickJS. None of them reaches a file, a socket or the environment. */
export interface GuestHost {
  /** Takes a worker's message, as a JSON string, since NUL would end it on the way. */
  post(json: string): void;
  /** Runs a script in the guest's own context, under a name for stack traces. */
  runScript(script: string, name: string): void;
  /** Calls one of `services.ts`. Both the call and its result are JSON. */
  call(json: string): string;
}

/** What the guest's script leaves in `HOST_GLOBAL`, for the engine to take away. */
export interface Guest {
  start(job: string): void;
  /** Runs one timer, if it is due. Gives the milliseconds until the next: -1 if there is none. */
  step(): number;
}

/** The methods of `Intl` that give plain data. */
export const INTL_METHODS = {
  Collator: ["compare"],
  DateTimeFormat: ["format", "formatToParts"],
  ListFormat: ["format", "formatToParts"],
  NumberFormat: ["format", "formatToParts"],
  PluralRules: ["select"],
  RelativeTimeFormat: ["format", "formatToParts"],
} as const;

export const DATE_METHODS = ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"] as const;
