import type { Mapping } from "../languages/shared/mappings";
import type { Position } from "../model/problem";
import type { Site } from "../runner/cluster/memory/program-state";
import type { RunRequest } from "./types";

/** A program's script leaves its `ProgramFactory` in the global of this name. */
export const PROGRAM_GLOBAL = "__pipeschoolProgram";

/** How many lines `link` puts before the compiled code. */
export const HEAD_LINES = 1;

/** An instrumented script finds its `ProgramState` in the global of this name. */
export const STATE_GLOBAL = "__pipeschoolState";

/** These comments stand around all that is added to an instrumented script. */
export const ADDED = { start: "/*<+*/", end: "/*+>*/" } as const;

export interface Instrumentation {
  /** Their positions are in the compiled code. */
  sites: Site[];
  /** What was added to the script's lines, in order: where in the compiled code, and how much. */
  additions: (Position & { length: number })[];
}

export interface ProgramImport {
  specifier: string;
  /** The exports that it names; "default" for a default import. */
  names: string[];
  /** Where it stood in the compiled code. */
  position: Position;
}

export interface CompiledProgram {
  /** The compiled code starts on its second line. */
  script: string;
  imports: ProgramImport[];
  /** From the compiled code to the TypeScript. */
  sourceMap: string;
  /** From the TypeScript to the learner's own language, if that is another. */
  mappings?: Mapping[];
  /** Where `main` starts in the TypeScript, in a language whose workers never run it. */
  mainStart?: Position;
  /** Its steps change variables that Beam would have given them copies of. */
  losesChanges?: boolean;
  /** Set if the script was rewritten to tell where it keeps its state. */
  instrumentation?: Instrumentation;
}

/** Binds a program's imports, and gives its body. */
export type ProgramFactory = (require: (specifier: string) => unknown) => () => Promise<void>;

/** All that a worker needs for its one run. */
export interface Job extends Omit<RunRequest, "source" | "timeLimitMilliseconds"> {
  program: CompiledProgram;
  /** The script of Spark's SQL parser, if the program may need it. */
  sqlParser?: string;
  /** For a TypeScript fragment, the module whose names it may use without importing them. */
  impliedFlavour?: string;
}

/** The scripts that the build makes for the worker: its own, and one that few runs need. */
export const WORKER_SCRIPTS = ["worker", "sql-parser"] as const;

export type WorkerScriptName = (typeof WORKER_SCRIPTS)[number];
