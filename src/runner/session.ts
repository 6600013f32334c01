import {
  FileSystem,
  installHost,
  PipelineError,
  valuesEqual,
  type Graph,
  type Host,
  type MetricUpdate,
  type Position,
  type Problem,
  type RunResult,
} from "../model";
import type { OutputLevel, RunEvent } from "../model/events";
import { LIMITS } from "../model/limits";
import { lendMemory } from "./cluster/memory/loan";
import type { ProgramState } from "./cluster/memory/program-state";
import type { Trial } from "./cluster/trial";
import { drive, wire } from "./engine";
import { Execution } from "./execution";
import { describeError, type Locate } from "./failures";
import { MetricStore } from "./metric-store";
import { Printer } from "./printer";
import type { Probe } from "./probe/probe";
import { Random } from "./random";
import { outlineOf } from "./recording/outline";

export interface SessionOptions {
  seed: number;
  files?: Record<string, string>;
  args?: string[];
  /** Run pipelines that the program leaves unrun, and print the last collection if it is silent. */
  snippet?: boolean;
  /** Run on the simulated cluster, whose plan then stands in for the seed. */
  trial?: Trial;
  /** For an ordinary run: what steps change here is undone when their pipeline ends. */
  state?: ProgramState;
  enforcesSdkRules?: boolean;
  /** Set in one of Check's trials. */
  probe?: Probe;
  emit(event: RunEvent): void;
  locate: Locate;
}

/** A progress event goes out when this many more elements have moved. */
const PROGRESS_INTERVAL = 50_000;
/** And after each of the first bundles, for a run that is small but slow. */
const BUNDLES_REPORTED = 16;
/** The learner's frame can lie below many of a flavour's. */
const STACK_DEPTH = 60;

/** Makes a new session the host of all pipelines built from now on. */
export function startSession(options: SessionOptions): Session {
  const session = new Session(options);
  Error.stackTraceLimit = STACK_DEPTH;
  installHost(session);
  return session;
}

/** One program's run, which may hold any number of pipelines. */
export class Session implements Host {
  readonly files: FileSystem;
  readonly args: string[];
  readonly skipsAssertions: boolean;
  readonly cluster?: Trial;
  readonly enforcesSdkRules: boolean;
  readonly #printer: Printer;
  // Apart, so that a call of Math.random in the program does not change the bundles.
  readonly #bundleRandom: Random;
  readonly #programRandom: Random;
  /** Each graph, with the number of steps that it had when it last ran. */
  readonly #graphs = new Map<Graph, number>();
  readonly #warned = new Set<string>();
  #running?: { execution: Execution; metrics: MetricStore };
  #runs = 0;
  #lastCollection: string[] = [];

  constructor(private readonly options: SessionOptions) {
    const { trial } = options;
    const emit = (event: RunEvent): void => {
      trial?.hear(event);
      options.emit(event);
    };
    this.cluster = trial;
    this.files = new FileSystem(options.files ?? {}, (file) => emit({ type: "file", ...file }));
    this.args = options.args ?? [];
    this.skipsAssertions =
      trial?.plan.keep !== undefined || (!!options.probe && !options.probe.trial.asserts);
    options.probe?.watchFiles(this.files);
    this.enforcesSdkRules = options.enforcesSdkRules ?? false;
    this.#printer = new Printer(emit);
    this.#bundleRandom = trial?.layout ?? new Random(options.seed);
    this.#programRandom = new Random(~options.seed);
    if (trial) {
      trial.flushOutput = () => this.#printer.flush();
    }
  }

  print(level: OutputLevel, text: string): void {
    this.#printer.print(level, text);
  }

  write(level: OutputLevel, text: string): void {
    this.#printer.write(level, text);
  }

  warn(problem: Problem): void {
    const execution = this.#running?.execution;
    if (execution?.current) {
      execution.warn(execution.current, problem);
    } else {
      this.#warnOnce({ position: this.callSite(), ...problem });
    }
  }

  random(): number {
    return this.cluster ? this.cluster.random() : this.#programRandom.next();
  }

  callSite(): Position | undefined {
    return this.options.locate(new Error("call site"));
  }

  register(graph: Graph): void {
    this.#graphs.set(graph, 0);
  }

  updateMetric(update: MetricUpdate): void {
    const step = this.#running?.execution.current?.step;
    if (step && !this.cluster?.isDoomed) {
      this.#running?.metrics.update(step.transform.name, update);
    }
  }

  run(graph: Graph): RunResult {
    if (this.#running) {
      throw new PipelineError("A pipeline cannot be run from inside one of its steps.", {
        hint: "Build the whole pipeline first, then run it once.",
      });
    }
    const { emit } = this.options;
    const pipeline = this.#runs++;
    this.options.probe?.prepare(graph);
    const execution = this.#prepare(graph, pipeline);
    const metrics = new MetricStore();
    this.#graphs.set(graph, graph.steps.length);
    emit({ type: "graph", pipeline, graph: outlineOf(graph) });

    const operators = wire(graph, execution);
    this.#observe(graph, execution);
    this.options.probe?.watch(execution);
    const endLoan = this.options.state && lendMemory(this.options.state);
    this.#running = { execution, metrics };
    try {
      drive(operators, execution);
      return { metrics: metrics.results };
    } finally {
      this.#running = undefined;
      execution.cluster?.workers.stop();
      endLoan?.().forEach((problem) => this.#warnOnce(problem));
      emit({ type: "trace", pipeline, trace: execution.recorder.finish(countsOf(execution)) });
    }
  }

  /** How many pairs of key and window hold state in the pipeline that is running. */
  get liveWindows(): number {
    return this.#running?.execution.liveWindows ?? 0;
  }

  /** Call when the program has ended well. For a snippet it may run a pipeline, and so throw. */
  finish(): void {
    for (const [graph, stepsRun] of this.#graphs) {
      if (graph.steps.length > stepsRun) {
        this.#handleUnrun(graph, stepsRun);
      }
    }
    this.#printer.flush();
    if (!this.#printer.hasPrinted) {
      this.#lastCollection.forEach((line) => this.print("output", line));
    }
  }

  /** Call when the program has thrown. */
  describe(error: unknown): Problem {
    this.#printer.flush();
    return describeError(error, this.options.locate, [...this.#graphs.keys()].at(-1)?.dialect);
  }

  #prepare(graph: Graph, pipeline: number): Execution {
    const { emit } = this.options;
    // Every stack holds the line that started the run. The step's own line says more.
    const runSite = this.callSite();
    const locate: Locate = (error) => {
      const position = this.options.locate(error);
      return valuesEqual(position, runSite) ? undefined : position;
    };
    let reported = 0;
    const execution: Execution = new Execution(graph, {
      pipeline,
      random: this.#bundleRandom,
      trial: this.cluster,
      locate,
      warn: (problem) => this.#warnOnce(problem),
      onBundleFinished() {
        const counts = countsOf(execution);
        const total = counts.reduce((sum, count) => sum + count, 0);
        if (execution.bundle <= BUNDLES_REPORTED || total - reported >= PROGRESS_INTERVAL) {
          reported = total;
          emit({ type: "progress", pipeline, counts });
        }
      },
    });
    return execution;
  }

  #observe(graph: Graph, execution: Execution): void {
    const last = graph.steps.at(-1);
    if (this.options.snippet && last) {
      const lines: string[] = (this.#lastCollection = []);
      execution.outletOf(last.output).observe({
        receive: (element) => {
          if (!this.#printer.hasPrinted && lines.length < LIMITS.consoleLines) {
            lines.push(graph.dialect.format(element));
          }
        },
      });
    }
  }

  #handleUnrun(graph: Graph, stepsRun: number): void {
    if (this.options.snippet && stepsRun === 0) {
      this.run(graph);
      return;
    }
    const { fullTitle: name, position } = graph.steps[stepsRun].transform;
    this.#warnOnce({
      message:
        stepsRun === 0
          ? "This pipeline was built but never run."
          : "This step was added after its pipeline had run.",
      hint: `Applying a transform only describes the work. After the last step, add ${graph.dialect.spelling.run}`,
      step: { name },
      position,
    });
  }

  #warnOnce(problem: Problem): void {
    const id = `${problem.step?.name} ${problem.position?.line} ${problem.message}`;
    if (!this.#warned.has(id)) {
      this.#warned.add(id);
      this.options.emit({ type: "warning", problem });
    }
  }
}

function countsOf({ outlets }: Execution): number[] {
  return outlets.map((outlet) => outlet.count);
}
