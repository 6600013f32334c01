import { host, PipelineError, startWorkersHere } from "../../../../model";
import { nil, RunError, type error } from "../../stdlib/language/panics";
import { Background, type Context } from "../../stdlib/packages/context";
import { Results } from "./metrics";
import { Pipeline } from "./pipeline";
import { submit } from "../rules/submission";

/** What a finished run leaves. */
export interface PipelineResult {
  Metrics(): Results;
}

const handled = new WeakSet<Pipeline>();

/** Call it early in `main`. A worker runs `main` up to here, and no further. */
export function Init(): void {
  startWorkersHere();
}

/** Runs the pipeline here, whichever runner is named. A failure ends the program. */
export function Run(ctx: Context, _runner: string, p: Pipeline): [PipelineResult, error] {
  return runWithMetrics(ctx, p);
}

function runWithMetrics(_ctx: Context, p: Pipeline): [PipelineResult, error] {
  if (!(p instanceof Pipeline)) {
    throw new PipelineError("There is no pipeline to run.", {
      hint: "Pass a context and then the pipeline: beamx.Run(context.Background(), p).",
    });
  }
  try {
    submit(p.graph);
    const results = new Results(p.graph.run().metrics);
    return [{ Metrics: () => results }, nil];
  } catch (failure) {
    if (!(failure instanceof PipelineError && handled.has(p))) {
      throw failure;
    }
    const { message, hint, position, step, element } = failure;
    const news = `The pipeline failed, and the program was given this error. ${message}`;
    host().warn({ message: news, hint, position, step, element });
    return [nil, new RunError(failure)];
  }
}

/** Has the pipeline's runs return their error, as Go's do, and not end the program with it. */
export function returningErrors(p: Pipeline): Pipeline {
  handled.add(p);
  return p;
}

/** Runs pipelines. */
export const beamx = {
  /** Runs the pipeline. A failure ends the program, unless the pipeline is `beam.returningErrors`. */
  Run: (ctx: Context, p: Pipeline): error => runWithMetrics(ctx, p)[1],
  /** As `Run`, and gives the run's metrics. */
  RunWithMetrics: runWithMetrics,
};

/** The runner that Go uses by default. Here every runner is the same one. */
export const prism = { Execute: runWithMetrics };

/** Go's older local runner. Here every runner is the same one. */
export const direct = { Execute: runWithMetrics };

/** Runs pipelines in tests. */
export const ptest = {
  /** As `beamx.Run`, without a context. */
  Run: (p: Pipeline): error => beamx.Run(Background(), p),
};
