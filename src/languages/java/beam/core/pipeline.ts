import { Graph, type Collection } from "../../../../model";
import { encodingOf } from "../coders/collections";
import { JAVA } from "../dialect";
import { deliver } from "../serialization/parcel";
import { neverSerialize } from "../serialization/unserializable";
import { CoderRegistry } from "./coders";
import { MetricResults } from "./metrics";
import { PipelineOptionsFactory, type PipelineOptions } from "./options";
import { applyTo, type Application } from "./p-transform";

const pipelines = new WeakMap<Graph, Pipeline>();

/** A graph of transforms. Building it does nothing; `run()` does. */
export class Pipeline {
  readonly graph: Graph = new Graph(JAVA);
  /** A runner looks for its input files before it starts any step. */
  readonly fileChecks: (() => void)[] = [];

  private constructor(private readonly options: PipelineOptions) {
    pipelines.set(this.graph, this);
  }

  /** Starts an empty pipeline. */
  static create(options: PipelineOptions = PipelineOptionsFactory.create()): Pipeline {
    return new Pipeline(options);
  }

  /** Adds a source, such as `Create.of(…)` or `TextIO.read()`. */
  apply<Output>(...application: Application<PBegin, Output>): Output {
    return applyTo(this.graph, this, [], application);
  }

  /** Runs the pipeline to its end. */
  run(): PipelineResult {
    this.graph.collections.forEach(encodingOf);
    deliver(this.graph);
    this.fileChecks.forEach((check) => check());
    return new PipelineResult(new MetricResults(this.graph.run().metrics));
  }

  /** Where coders are registered for classes. */
  getCoderRegistry(): CoderRegistry {
    return new CoderRegistry(this.graph);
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

neverSerialize(Pipeline, "Pipeline", "Take what you need from it before building the step.");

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
