import type { Problem } from "../../model/problem";
import type { Trial } from "../../runner/cluster/trial";
import { startSession, type Session, type SessionOptions } from "../../runner/session";
import { rewordErrors, type Rewording } from "../../runner/failures";
import { PROGRAM_GLOBAL, type Job, type ProgramFactory } from "../job";
import type { WorkerEnding } from "../messages/message";
import { ClusterRuns } from "./cluster";
import { captureConsole } from "./console";
import { Locator } from "./locator";
import type { Modules } from "./modules";
import { Outbox } from "./outbox";
import { supplyImports } from "./snippet";
import { trackTimers } from "./timers";
import { runTrials } from "./trials";

/** What differs between a web worker and a worker thread. */
export interface WorkerPlatform {
  post(message: string): void;
  /** Runs a script in the global scope. Gives the name that it has in stack traces. */
  runScript(script: string): string;
  /** Hears of errors thrown in timers, and of rejections that nobody handles. */
  onUncaught(listener: (error: unknown) => void): void;
}

/** How engines word the failed allocations that a program survives. */
const ALLOCATION_FAILED = /^(InternalError: )?out of memory$|allocation failed$/i;

/** Runs the one job of this worker. It takes over the worker's globals and never gives them back. */
export async function execute(job: Job, modules: Modules, platform: WorkerPlatform): Promise<void> {
  const { program } = job;
  const isFragment = job.impliedFlavour !== undefined;
  const outbox = new Outbox(platform.post);
  const locator = new Locator(program);
  const options: SessionOptions = {
    seed: job.seed,
    files: job.files,
    args: job.args,
    snippet: job.snippet !== undefined,
    enforcesSdkRules: program.mappings !== undefined,
    emit: (event) => outbox.emit(event),
    locate: (error) => locator.locate(error),
  };
  const cluster = program.instrumentation && new ClusterRuns(program.instrumentation, locator);
  const start = (changes: Partial<SessionOptions>): Session => {
    const state = changes.trial ? undefined : cluster?.freshState();
    return startSession({ ...options, state, ...changes });
  };
  let session = start({ trial: job.cluster && cluster?.begin(job.cluster, true) });

  async function runProgram(): Promise<WorkerEnding> {
    const problems = modules.check(program.imports, (place) => locator.original(place));
    if (problems.length > 0) {
      return { status: "invalid", problems };
    }
    if (program.mappings) {
      const flavours = program.imports.map(({ specifier }) => modules.require(specifier));
      rewordErrors(flavours.find((each) => each.inOwnWords)?.inOwnWords as Rewording | undefined);
    }
    if (job.sqlParser) {
      platform.runScript(job.sqlParser);
    }
    if (isFragment) {
      supplyImports(modules, job.impliedFlavour!, program.script);
    }
    locator.scriptName = platform.runScript(program.script);
    const factory = Reflect.get(globalThis, PROGRAM_GLOBAL) as ProgramFactory;

    const drain = trackTimers();
    if (job.trials) {
      await runTrials(job.trials, job, {
        start: (changes) => (session = start(changes)),
        play: () => factory(modules.require)(),
        drain,
        emit: options.emit,
      });
      return { status: "finished", problems: [] };
    }
    const runOnce = async (): Promise<undefined> => {
      await factory(modules.require)();
      await drain();
      session.finish();
      await drain();
    };
    if (cluster && job.clusterTrials) {
      const runTrial = (trial: Trial): Promise<Problem | undefined> => {
        session = start({ trial, emit() {} });
        return runOnce().catch((error: unknown) => session.describe(error));
      };
      for await (const record of cluster.tryEach(job.clusterTrials, runTrial)) {
        outbox.emit({ type: "cluster-trial", record });
      }
    } else {
      await runOnce();
    }
    return { status: "finished", problems: [] };
  }

  function endingFor(error: unknown): WorkerEnding {
    const problem = session.describe(error);
    if (ALLOCATION_FAILED.test(problem.message)) {
      return { status: "out-of-memory", problems: [] };
    }
    const lacksContext = isFragment && error instanceof ReferenceError && !outbox.printed;
    return { status: lacksContext ? "incomplete" : "failed", problems: [problem] };
  }

  Math.random = () => session.random();
  captureConsole((level, text) => session.print(level, text));
  platform.onUncaught((error) => outbox.end(endingFor(error)));
  outbox.end(await runProgram().catch(endingFor));
}
