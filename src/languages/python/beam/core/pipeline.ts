import * as model from "../../../../model";
import { Dict } from "../../stdlib/language/dict";
import {
  PYTHON_NAME,
  isRecord,
  typeName,
  withArticle,
  type Any,
} from "../../stdlib/language/protocol";
import { PYTHON } from "../dialect";
import { expandChecked } from "../hints/checked-expansion";
import { missingMethod } from "./do-fn-rules";
import { MetricResults } from "./metrics";
import { PipelineOptions } from "./options";
import { BuiltIn, PTransform } from "./ptransform";
import { breaksRule, sdkError } from "./rules";
import { requireRunner, warnIfNotStreaming } from "./runners";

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
  static readonly [PYTHON_NAME]: string = "apache_beam.Pipeline";

  readonly graph = new model.Graph(PYTHON);
  /** What the last run left behind. */
  result!: PipelineResult;
  /** Each makes the copy of a DoFn that a run will use. */
  readonly shipments: (() => void)[] = [];
  isRunning = false;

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
    warnIfNotStreaming(this.graph, this.options);
    this.shipments.forEach((ship) => ship());
    this.isRunning = true;
    let metrics: model.MetricResult[];
    try {
      ({ metrics } = this.graph.run());
    } finally {
      this.isRunning = false;
    }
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
  if (options && !(options instanceof PipelineOptions)) {
    breaksRule(
      "ValueError",
      `A pipeline's options must be PipelineOptions, but these are a ${typeName(options)}.`,
      "Make them with PipelineOptions(name=value), or PipelineOptions.from_dictionary.",
    );
  }
  const root = new Root(options ?? new PipelineOptions(argv ?? []));
  requireRunner(root.options.runner);
  return root;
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
  { graph, options, isRunning }: Pipeline,
  input: Input,
  application: Application<Input, Output>,
): Output {
  const transform = application.at(-1);
  if (!(transform instanceof PTransform)) {
    throw notATransform(transform);
  }
  if (typeof transform.expand !== "function") {
    throw missingMethod(transform, "expand");
  }
  if (isRunning) {
    breaksRule(
      "TypeError",
      "A step cannot add transforms while it runs: a worker has only a stand-in for the pipeline.",
      "Apply every transform before the pipeline runs. To use another collection in a function, pass it as a side input.",
    );
  }
  const label = application.length === 2 ? application[0] : transform.label;
  graph.allowsUnsafeTriggers = Boolean(options.allow_unsafe_triggers);
  if (label !== undefined && typeof label !== "string") {
    const hint = 'Write it as text, as in f"Step {n}" >> beam.Map(...).';
    breaksRule(
      "TypeError",
      `A label must be a string, but this is ${withArticle(typeName(label))}.`,
      hint,
    );
  }
  const inputs = collectionsIn(input).map(({ collection }) => collection);
  const name = label ?? transform.default_label();
  const expand = (): Output =>
    expandChecked({ transform, label: name, input, inputs, options }) as Output;
  return graph.apply(name, expand, {
    userDefined: !(transform instanceof BuiltIn),
    title: label ?? (transform instanceof BuiltIn ? transform.title : undefined),
    renameQuietly: Boolean(options.auto_unique_labels),
  });
}

function notATransform(value: unknown): model.PipelineError {
  const isFunction = typeof value === "function";
  const isWindowFn = typeof (value as Partial<model.WindowFn> | null)?.assign === "function";
  const kind = isFunction ? "function or class" : isWindowFn ? "window function" : typeName(value);
  const cures: Record<string, string> = {
    "function or class":
      "Call it, as in beam.Flatten(), or wrap a function of your own in beam.Map.",
    "window function": "Wrap it in beam.WindowInto.",
    str: 'A label is joined to its transform with >>, as in | "Label" >> beam.Map(...).',
  };
  return sdkError(
    "TypeError",
    `Only a transform can be applied, and this is ${withArticle(kind)}.`,
    cures[kind] ??
      "Wrap a DoFn in beam.ParDo, and a CombineFn in beam.CombineGlobally or beam.CombinePerKey.",
  );
}

/** A transform from one PCollection to another. */
export type Transform<In, Out> = PTransform<PCollection<In>, PCollection<Out>>;

/** The model's collection behind the input of a transform that takes exactly one. */
export function collectionOf<T>(input: PCollection<T>): model.Collection<T> {
  if (!(input instanceof PCollection)) {
    throw sdkError(
      (input as unknown) instanceof Root ? "TypeCheckError" : "AttributeError",
      "This transform needs one PCollection as its input.",
      "Start with beam.Create or a read, and merge several inputs with beam.Flatten first.",
    );
  }
  return input.collection;
}

/** Wraps one of the model's transforms. */
export function step<In, Out>(
  label: string,
  build: (input: model.Collection<In>) => model.Collection<Out>,
  given?: unknown[],
): Transform<In, Out> {
  return new BuiltIn(label, (input) => new PCollection(build(collectionOf(input))), given);
}

/** The graph that a source is applied to. */
export function graphOf(input: Pipeline): model.Graph {
  if (!(input instanceof Root)) {
    throw sdkError(
      "AssertionError",
      "This transform starts a pipeline, so it takes no input.",
      "Apply it to the pipeline itself.",
    );
  }
  return input.graph;
}

/** Wraps one of the model's sources. */
export function source<Out>(
  label: string,
  build: (graph: model.Graph) => model.Collection<Out>,
  given?: unknown[],
): PTransform<Pipeline, PCollection<Out>> {
  return new BuiltIn(label, (input) => new PCollection(build(graphOf(input))), given);
}
