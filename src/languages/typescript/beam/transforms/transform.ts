import { PipelineError } from "../../../../model";
import { nameOf, type Named } from "../names";

/** A step or a composite of steps: a function from input to output, or a `PTransformClass`. */
export type PTransform<In, Out> = PTransformClass<In, Out> | ((input: In) => Out);

/** A transform that must be awaited while the pipeline is built. Apply it with `applyAsync`. */
export type AsyncPTransform<In, Out> =
  AsyncPTransformClass<In, Out> | ((input: In) => Promise<Out>);

/** Names a transform or a function. Steps side by side must have different names. */
export function withName<T>(name: string | (() => string), arg: T): T {
  (arg as Named).beamName = name;
  return arg;
}

/** The name that a transform or a function gives its step. */
export function extractName<T>(named: T): string {
  return nameOf(named);
}

/** The base of a transform written as a class that overrides `expandAsync`. */
export class AsyncPTransformClass<In, Out> {
  /** The step's name: that of the class, unless another was given. */
  beamName: string | (() => string);

  constructor(name: string | (() => string) | null = null) {
    this.beamName = name || this.constructor.name;
  }

  /** Builds the transform's steps on `input`. */
  async expandAsync(_input: In): Promise<Out> {
    throw notOverridden(this, "expandAsync");
  }
}

/** The base of a transform written as a class that overrides `expand`. */
export class PTransformClass<In, Out> extends AsyncPTransformClass<In, Out> {
  /** Builds the transform's steps on `input`. */
  expand(_input: In): Out {
    throw notOverridden(this, "expand");
  }

  override async expandAsync(input: In): Promise<Out> {
    return this.expand(input);
  }
}

function notOverridden(transform: object, method: string): PipelineError {
  return new PipelineError(`${transform.constructor.name} does not say what it does.`, {
    hint: `Give the class a method ${method}(input) that applies its steps and returns the output.`,
  });
}
