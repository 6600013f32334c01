import * as model from "../../../../model";
import { Dict } from "../../stdlib/language/dict";
import { isRecord, typeName, type Any } from "../../stdlib/language/protocol";
import { PYTHON } from "../dialect";
import { MetricResults } from "./metrics";
import { PipelineOptions } from "./options";
import { BuiltIn, PTransform } from "./ptransform";

/** A transform, with or without a label before it. */
export type Application<Input, Output> =
  [transform: PTransform<Input, Output>] | [label: string, transform: PTransform<Input, Output>];

/** What a run leaves behind. */
export interface PipelineResult {
  state: string;
  /** Only the result of a remote runner has this. */
  has_job?: boolean;
  /** Returns the final state: the run is already over. */
  wait_until_finish(): string;
  /** The counters, distributions and gauges of the run. */
  metrics(): MetricResults;
}

/** A graph of transforms. Nothing is computed until `run()`. */
class Root {
  readonly graph = new model.Graph(PYTHON);
  /** What the last run left behind. */
  result!: PipelineResult;

  constructor(readonly options: PipelineOptions) {
    roots.set(this.graph, this);
  }

  /** The pipeline itself, as a composite that starts one may ask. */
  get pipeline(): this {
    return this;
  }

  /** `pipeline | label >> transform` */
  apply<Output = Any>(transform: PTransform<Pipeline, Output>): Output;
  apply<Output = Any>(label: string, transform: PTransform<Pipeline, Output>): Output;
  apply<Output>(...application: Application<Pipeline, Output>): Output {
    return applyIn(this, this, application);
  }

  /** Runs the pipeline to its end. */
  run(): PipelineResult {
    const { metrics } = this.graph.run();
    this.result = {
      state: "DONE",
      wait_until_finish: () => "DONE",
      metrics: () => new MetricResults(metrics),
    };
    return this.result;
  }

  __exit__(): void {
    this.run();
  }
}

const roots = new WeakMap<model.Graph, Root>();

/** A graph of transforms. Nothing is computed until `run()`. */
export type Pipeline = Root;

/** The keyword arguments of `Pipeline`. Whatever runner is named, the pipeline runs here. */
export interface PipelineSettings {
  runner?: unknown;
  options?: PipelineOptions | null;
  argv?: string[] | null;
}

/** Starts a pipeline. `apply` transforms to it, then call `run()`. */
export function Pipeline({ options, argv }: PipelineSettings = {}): Pipeline {
  return new Root(options ?? new PipelineOptions(argv ?? []));
}

/** A pipeline for a test. */
export const TestPipeline = Pipeline;

/** A collection of elements that will exist when the pipeline runs. */
export class PCollection<T = Any> extends model.CollectionHandle<T> {
  /** The pipeline that it belongs to. */
  get pipeline(): Pipeline {
    return roots.get(this.collection.graph)!;
  }

  /** False for a stream. */
  get is_bounded(): boolean {
    return this.collection.bounded;
  }

  /** `pcollection | label >> transform` */
  apply<Output = Any>(transform: PTransform<PCollection<T>, Output>): Output;
  apply<Output = Any>(label: string, transform: PTransform<PCollection<T>, Output>): Output;
  apply<Output>(...application: Application<PCollection<T>, Output>): Output {
    return applyIn(this.pipeline, this, application);
  }
}

/** The PCollections in an input: itself, or those of a tuple, list or dict. */
export function collectionsIn(input: unknown): PCollection[] {
  const values = input instanceof Dict ? input.values() : isRecord(input) && Object.values(input);
  return [values ? [...values] : input].flat().filter((part) => part instanceof PCollection);
}

export function applyIn<Input, Output>(
  { graph, options }: Pipeline,
  input: Input,
  application: Application<Input, Output>,
): Output {
  const transform = application.at(-1);
  if (!(transform instanceof PTransform)) {
    throw notATransform(transform);
  }
  const label = application.length === 2 ? application[0] : transform.label;
  graph.allowsUnsafeTriggers = Boolean(options.allow_unsafe_triggers);
  return graph.apply(label ?? transform.default_label(), () => transform.expand(input), {
    userDefined: !(transform instanceof BuiltIn),
    title: label ?? (transform instanceof BuiltIn ? transform.title : undefined),
    renameQuietly: Boolean(options.auto_unique_labels),
  });
}

function notATransform(value: unknown): model.PipelineError {
  const isFunction = typeof value === "function";
  return new model.PipelineError(
    `Only a transform can be applied, and this is a ${isFunction ? "function or class" : typeName(value)}.`,
    {
      hint: isFunction
        ? "Call it, as in beam.Flatten(), or wrap a function of your own in beam.Map."
        : "Wrap a DoFn in beam.ParDo, and a CombineFn in beam.CombineGlobally or beam.CombinePerKey.",
    },
  );
}

/** A transform from one PCollection to another. */
export type Transform<In, Out> = PTransform<PCollection<In>, PCollection<Out>>;

/** The model's collection behind the input of a transform that takes exactly one. */
export function collectionOf<T>(input: PCollection<T>): model.Collection<T> {
  if (!(input instanceof PCollection)) {
    throw new model.PipelineError("This transform needs one PCollection as its input.", {
      hint: "Start with beam.Create or a read, and merge several inputs with beam.Flatten first.",
    });
  }
  return input.collection;
}

/** Wraps one of the model's transforms. */
export function step<In, Out>(
  label: string,
  build: (input: model.Collection<In>) => model.Collection<Out>,
): Transform<In, Out> {
  return new BuiltIn(label, (input) => new PCollection(build(collectionOf(input))));
}

/** The graph that a source is applied to. */
export function graphOf(input: Pipeline): model.Graph {
  if (!(input instanceof Root)) {
    throw new model.PipelineError("This transform starts a pipeline, so it takes no input.", {
      hint: "Apply it to the pipeline itself.",
    });
  }
  return input.graph;
}

/** Wraps one of the model's sources. */
export function source<Out>(
  label: string,
  build: (graph: model.Graph) => model.Collection<Out>,
): PTransform<Pipeline, PCollection<Out>> {
  return new BuiltIn(label, (input) => new PCollection(build(graphOf(input))));
}
