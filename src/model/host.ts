import type { ClusterHooks } from "./cluster";
import type { OutputLevel } from "./events";
import type { FileSystem } from "./files";
import type { Graph } from "./graph/graph";
import type { MetricResult, MetricUpdate } from "./metrics";
import type { Position, Problem } from "./problem";

export interface RunResult {
  metrics: MetricResult[];
}

/** The world outside a program: how flavours are handed a runner without importing one. */
export interface Host {
  readonly files: FileSystem;
  /** The program's command-line arguments. */
  readonly args: string[];
  /** Whether assertions are left out, as they are whenever the input is changed. */
  readonly skipsAssertions: boolean;
  /** Whether what the real SDK rejects is an error, or only a warning. See `breaksSdkRule`. */
  readonly enforcesSdkRules: boolean;
  /** Present in a run on the simulated cluster. */
  readonly cluster?: ClusterHooks;
  /** Prints one or more whole lines; `text` has no final newline. */
  print(level: OutputLevel, text: string): void;
  /** Prints text that need not end its line, as `System.out.print` does. */
  write(level: OutputLevel, text: string): void;
  /** Advises the learner, once. The line, step and element at hand are added. */
  warn(problem: Problem): void;
  /** Seeded, in [0, 1). */
  random(): number;
  /** The line of the learner's code that is now being executed. */
  callSite(): Position | undefined;
  /** Every graph announces itself, so that one that is never run can be pointed out. */
  register(graph: Graph): void;
  /** Runs a graph to its end. Throws a PipelineError if a step fails. */
  run(graph: Graph): RunResult;
  /** Counts towards the step being executed. Outside a run it does nothing, as in Beam. */
  updateMetric(update: MetricUpdate): void;
}

let installed: Host | undefined;

export function installHost(next: Host): void {
  installed = next;
}

export function host(): Host {
  if (!installed) {
    throw new Error("No runner is installed. Call startSession() before building a pipeline.");
  }
  return installed;
}

/**
 * Marks the object whose methods a step will call: on a cluster each worker has its own. If it is a
 * copy, give the learner's `original` too.
 */
export function shipped<T extends object>(instance: T, original?: object): T {
  installed?.cluster?.ship(instance, original);
  return instance;
}

/** For an SDK whose workers run the program up to this point, and no further. */
export function startWorkersHere(): void {
  installed?.cluster?.startWorkersHere();
}

/** On a cluster, a number for the call of a step's code that is under way. */
export function clusterTurn(): number | undefined {
  return installed?.cluster?.turn;
}
