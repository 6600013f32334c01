import { CollectionHandle, type Collection, type SideInput } from "../../../../model";
import type { Coder, TypeDescriptor } from "./coders";
import { applyTo, BuiltIn, builtIn, type Application, type PTransform } from "./p-transform";
import { pipelineOf, type Pipeline } from "./pipeline";

// The type checker infers `Count.perElement()` from the first overload of `apply` that it tries.
// So the general ones come first, and this type keeps a `PassThrough` out of them.
type Changing<T, Output> = PTransform<PCollection<T>, Output> & { keepsElements?: never };

/** Elements in no order, which exist only while the pipeline runs. */
export class PCollection<T> extends CollectionHandle<T> {
  /** Adds a step that reads this collection, and returns its output. */
  apply<Output>(transform: Changing<T, Output>): Output;
  apply<Output>(name: string, transform: Changing<T, Output>): Output;
  apply(transform: PassThrough): PCollection<T>;
  apply(name: string, transform: PassThrough): PCollection<T>;
  apply(...application: Application<PCollection<T>, unknown>): unknown {
    return applyTo(this.collection.graph, this, application);
  }

  /** The pipeline that it belongs to. */
  getPipeline(): Pipeline {
    return pipelineOf(this.collection);
  }

  /** Does nothing: elements are never encoded here. */
  setCoder(_coder: Coder<unknown> | TypeDescriptor<unknown>): this {
    return this;
  }
}

/** A whole collection as a value that a DoFn can read with `c.sideInput(view)`. */
export class PCollectionView<View> {
  constructor(readonly sideInput: SideInput<View>) {}
}

/** A transform whose output has the elements of its input, whatever their type. */
export abstract class PassThrough extends BuiltIn<PCollection<unknown>, PCollection<unknown>> {
  declare readonly keepsElements: true;

  abstract pass<T>(input: Collection<T>): Collection<T>;

  expand<T>(input: PCollection<T>): PCollection<T> {
    return new PCollection(this.pass(input.collection));
  }
}

/** A transform from one collection to another. */
export type Transform<In, Out> = PTransform<PCollection<In>, PCollection<Out>>;

export function transform<In, Out>(
  name: string,
  build: (input: Collection<In>) => Collection<Out>,
): Transform<In, Out> {
  return builtIn(name, (input) => new PCollection(build(input.collection)));
}
