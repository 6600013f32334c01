import * as model from "../../../model";
import { Pipeline } from "./pipeline";
import { Root } from "./pvalue";

/** The number that the package gives a job that has finished. */
const JOB_STATE_DONE = 3;

/** A summary of the values that a distribution was given. */
export interface Distribution {
  count: number;
  sum: number;
  min: number;
  max: number;
}

/** What a finished pipeline leaves behind. */
export class PipelineResult {
  constructor(private readonly metrics: model.MetricResult[]) {}

  /** Settles once the pipeline has finished. */
  async waitUntilFinish(): Promise<number> {
    return JOB_STATE_DONE;
  }

  /** Each counter's total, over all steps. */
  async counters(): Promise<Record<string, number>> {
    const totals = Array.from(this.#byName("counter"), ([name, { sum }]) => [name, sum]);
    return Object.fromEntries(totals);
  }

  /** Each distribution's summary, over all steps. */
  async distributions(): Promise<Record<string, Distribution>> {
    return Object.fromEntries(this.#byName("distribution"));
  }

  #byName(kind: model.MetricKind): Map<string, Distribution> {
    const merged = new Map<string, Distribution>();
    for (const metric of this.metrics.filter((each) => each.kind === kind)) {
      const known = merged.get(metric.name) ?? { ...metric, count: 0, sum: 0 };
      merged.set(metric.name, {
        count: known.count + metric.count,
        sum: known.sum + metric.sum,
        min: Math.min(known.min, metric.min),
        max: Math.max(known.max, metric.max),
      });
    }
    return merged;
  }
}

/** Runs pipelines. Get one from `createRunner()`. */
export class Runner {
  /** Calls `build` to describe the pipeline, then runs it to its end. */
  async run(build: (root: Root) => unknown, _options?: object): Promise<PipelineResult> {
    const pipeline = new Pipeline();
    await build(new Root(pipeline));
    return new PipelineResult(pipeline.graph.run().metrics);
  }

  /** Starts the pipeline; the result's `waitUntilFinish()` waits for its end. */
  runAsync(build: (root: Root) => unknown, options?: object): Promise<PipelineResult> {
    return this.run(build, options);
  }
}

/** A runner: `await createRunner().run((root) => { … })`. */
export function createRunner(options: { runner?: string; [name: string]: unknown } = {}): Runner {
  const { runner = "default" } = options;
  if (runner !== "default" && runner !== "direct") {
    throw new model.PipelineError(`The runner "${runner}" is not available here.`, {
      hint: 'Leave the option out, or use "direct": Pipeschool runs pipelines in its own process.',
    });
  }
  return new Runner();
}

/** The runner that works inside this process. */
export function directRunner(_options?: object): Runner {
  return new Runner();
}

/** The runner that `createRunner()` gives. */
export function defaultRunner(options?: object): Runner {
  return directRunner(options);
}
