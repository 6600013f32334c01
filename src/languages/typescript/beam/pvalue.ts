import * as model from "../../../model";
import { aFunction } from "../../shared/beam/user-function";
import { applyDoFn, contextOf } from "./do-fn";
import { builtIn, nameOf } from "./names";
import type { Pipeline } from "./pipeline";
import type { Applied } from "./shapes";
import type { AsyncPTransform, PTransform } from "./transforms/transform";

/** What transforms take and give: collections, alone or in arrays and objects. */
export type PValue<T> = void | Root | PCollection<T> | PValue<T>[] | { [key: string]: PValue<T> };

/** The start of a pipeline. Apply `create` or another source to it. */
export class Root {
  constructor(readonly pipeline: Pipeline) {}

  /** Adds a source to the pipeline, and gives its output. */
  apply<Out>(transform: PTransform<Root, Out>): Out {
    return this.pipeline.apply(transform, this);
  }

  /** As `apply`, for a transform such as `readFromText` that must be awaited. */
  applyAsync<Out>(transform: AsyncPTransform<Root, Out>): Promise<Out> {
    return this.pipeline.applyAsync(transform, this);
  }
}

/** Elements that will exist when the pipeline runs, in no order. It is not an array. */
export class PCollection<T> extends model.CollectionHandle<T> {
  constructor(
    readonly pipeline: Pipeline,
    collection: model.Collection<T>,
  ) {
    super(collection);
  }

  /** Adds a transform to the pipeline, and gives its output. */
  apply<Out>(transform: PTransform<PCollection<T>, Out>): Applied<T, Out> {
    return this.pipeline.apply(transform, this) as Applied<T, Out>;
  }

  /** As `apply`, for a transform such as `writeToText` that must be awaited. */
  applyAsync<Out>(transform: AsyncPTransform<PCollection<T>, Out>): Promise<Out> {
    return this.pipeline.applyAsync(transform, this);
  }

  /** One output for each element. `context` carries side inputs, metrics and the like to `fn`. */
  map<Out, Context = undefined>(
    fn: (element: T, context: Context) => Out,
    context?: Context,
  ): PCollection<Out> {
    const spec = contextOf(aFunction(fn), context);
    return this.#step(`map(${nameOf(fn)})`, () =>
      spec === undefined
        ? model.map(this.collection, (element) => (fn as (element: T) => Out)(element))
        : applyDoFn(this.collection, { process: (element, bound) => [fn(element, bound)] }, spec),
    );
  }

  /** Any number of outputs for each element. To filter, return `[element]` or `[]`. */
  flatMap<Out, Context = undefined>(
    fn: (element: T, context: Context) => Iterable<Out>,
    context?: Context,
  ): PCollection<Out> {
    const spec = contextOf(aFunction(fn), context);
    return this.#step(`flatMap(${nameOf(fn)})`, () =>
      spec === undefined
        ? model.flatMap(this.collection, (one) => (fn as (element: T) => Iterable<Out>)(one) || [])
        : applyDoFn(this.collection, { process: fn }, spec),
    );
  }

  /** @internal The package has none. This is for the many who will try. */
  filter(): never {
    throw new model.PipelineError("A PCollection of apache-beam has no filter.", {
      hint: "Return the element or nothing: .flatMap((x) => (keep(x) ? [x] : [])).",
    });
  }

  /** The start of the pipeline that this collection is in. */
  root(): Root {
    return new Root(this.pipeline);
  }

  #step<Out>(name: string, add: () => model.Collection<Out>): PCollection<Out> {
    const transform = builtIn(name, () => new PCollection(this.pipeline, add()));
    return this.pipeline.apply(transform, this);
  }
}

/** Several collections as the input of one transform. */
class PValueWrapper<In extends PValue<unknown>> {
  constructor(private readonly input: In) {}

  /** Applies a transform, such as `flatten` or `coGroupBy`, to the collections. */
  apply<Out>(transform: PTransform<In, Out>, root?: Root | null): Out {
    return this.#pipeline(root).apply(transform, this.input);
  }

  /** As `apply`, for a transform that must be awaited. */
  applyAsync<Out>(transform: AsyncPTransform<In, Out>, root?: Root | null): Promise<Out> {
    return this.#pipeline(root).applyAsync(transform, this.input);
  }

  #pipeline(root?: Root | null): Pipeline {
    const member = root ?? Object.values(flattenPValue(this.input)).at(0);
    if (!member) {
      throw new model.PipelineError("beam.P(…) was given no collection.", {
        hint: "Give it an array or an object with at least one PCollection.",
      });
    }
    return member.pipeline;
  }
}

/** Lets a transform be applied to several collections: `P([a, b]).apply(flatten())`. */
export function P<In extends PValue<unknown>>(input: In): PValueWrapper<In> {
  return new PValueWrapper(input);
}

/** Every collection in a PValue, by its path there. */
export function flattenPValue<T>(value: PValue<T>, path = ""): Record<string, PCollection<T>> {
  if (value instanceof PCollection) {
    return { [path || "main"]: value };
  }
  const parts = typeof value !== "object" || value instanceof Root ? {} : (value ?? {});
  return Object.fromEntries(
    Object.entries<PValue<T>>(parts).flatMap(([key, part]) =>
      Object.entries(flattenPValue(part, path ? `${path}.${key}` : key)),
    ),
  );
}
