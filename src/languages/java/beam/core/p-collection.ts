import { CollectionHandle, type Collection, type SideInput } from "../../../../model";
import {
  coded,
  currentEncoding,
  encodingOf,
  orElse,
  registryOf,
  setEncoding,
} from "../coders/collections";
import { ANY, type Encoding, type Inferred } from "../coders/encoding";
import { typeNotedOn } from "../reflection/noted";
import { coderWith, encodingIn, type Coder, type TypeDescriptor } from "./coders";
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
    return applyTo(this.collection.graph, this, [this.collection], application);
  }

  /** The pipeline that it belongs to. */
  getPipeline(): Pipeline {
    return pipelineOf(this.collection);
  }

  /** Says how its elements are encoded, where Beam cannot tell or would choose otherwise. */
  setCoder(coder: Coder<unknown> | TypeDescriptor<unknown>): this {
    setEncoding(this.collection, encodingIn(coder));
    return this;
  }

  /** Names the type of its elements, from which a coder follows if it has none. */
  setTypeDescriptor(type: TypeDescriptor<unknown>): this {
    orElse(this.collection, () => registryOf(this.collection.graph).forElements(typeNotedOn(type)));
    return this;
  }

  getCoder(): Coder<T> {
    return coderWith(currentEncoding(this.collection));
  }
}

/** A whole collection as a value that a DoFn can read with `c.sideInput(view)`. */
export class PCollectionView<View> {
  /** `container` is the Java class that it is read as, unless it is one value. */
  constructor(
    readonly sideInput: SideInput<View>,
    readonly container?: string,
  ) {}
}

/** A transform whose output has the elements of its input, whatever their type. */
export abstract class PassThrough extends BuiltIn<PCollection<unknown>, PCollection<unknown>> {
  declare readonly keepsElements: true;

  abstract pass<T>(input: Collection<T>): Collection<T>;

  expand<T>(input: PCollection<T>): PCollection<T> {
    return new PCollection(coded(this.pass(input.collection), encodingOf(input.collection)));
  }
}

/** A transform from one collection to another. */
export type Transform<In, Out> = PTransform<PCollection<In>, PCollection<Out>>;

/** Gives the coder of a step's output from that of its input, and may object to the input's. */
export type CoderRule = (input: Encoding) => Inferred | (() => Inferred);

export const SAME_CODER = (input: Encoding): Encoding => input;

export function transform<In, Out>(
  name: string,
  build: (input: Collection<In>) => Collection<Out>,
  coderRule: CoderRule = () => ANY,
): Transform<In, Out> {
  return builtIn(name, ({ collection }) => {
    const coder = coderRule(encodingOf(collection));
    return new PCollection(coded(build(collection), coder));
  });
}
