import { Graph, type Collection } from "../../../../model";
import { JAVA } from "../dialect";
import { MetricResults } from "./metrics";
import { PipelineOptionsFactory, type PipelineOptions } from "./options";
import { applyTo, type Application } from "./p-transform";

const pipelines = new WeakMap<Graph, Pipeline>();

/** A graph of transforms. Building it does nothing; `run()` does. */
export class Pipeline {
  readonly graph: Graph = new Graph(JAVA);

  private constructor(private readonly options: PipelineOptions) {
    pipelines.set(this.graph, this);
  }

  /** Starts an empty pipeline. */
  static create(options: PipelineOptions = PipelineOptionsFactory.create()): Pipeline {
    return new Pipeline(options);
  }

  /** Adds a source, such as `Create.of(…)` or `TextIO.read()`. */
  apply<Output>(...application: Application<PBegin, Output>): Output {
    return applyTo(this.graph, this, application);
  }

  /** Runs the pipeline to its end. */
  run(): PipelineResult {
    return new PipelineResult(new MetricResults(this.graph.run().metrics));
  }

  /** The options that it was created with. */
  getOptions(): PipelineOptions {
    return this.options;
  }

  /** The pipeline itself, for a transform that starts one. */
  getPipeline(): Pipeline {
    return this;
  }
}

/** The input of a source. */
export type PBegin = Pipeline;

/** What a finished run leaves. */
export class PipelineResult {
  constructor(private readonly results: MetricResults) {}

  /** The run has already finished, so this returns at once. */
  waitUntilFinish(): "DONE" {
    return "DONE";
  }

  /** The counters, distributions and gauges of the run. */
  metrics(): MetricResults {
    return this.results;
  }
}

export function pipelineOf({ graph }: Collection<unknown>): Pipeline {
  return pipelines.get(graph)!;
}
