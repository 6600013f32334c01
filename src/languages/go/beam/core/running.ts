import { PipelineError, startWorkersHere } from "../../../../model";
import { nil, type error } from "../../stdlib/language/panics";
import { Background, type Context } from "../../stdlib/packages/context";
import { Results } from "./metrics";
import { Pipeline } from "./pipeline";

/** What a finished run leaves. */
export interface PipelineResult {
  Metrics(): Results;
}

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
  const results = new Results(p.graph.run().metrics);
  return [{ Metrics: () => results }, nil];
}

/** Runs pipelines. */
export const beamx = {
  /** Runs the pipeline. A failure ends the program, so the error is always `nil`. */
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
