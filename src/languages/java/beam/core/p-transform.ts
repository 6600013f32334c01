import { PipelineError, type Collection, type Graph } from "../../../../model";
import { encodingOf } from "../coders/collections";
import { titleOf } from "./titles";

/** A step from an input to an output. Extend it to give several steps one name. */
export abstract class PTransform<Input, Output> {
  constructor(private readonly givenName?: string) {}

  /** A composite transform made of one function. */
  static compose<Input, Output>(
    name: string,
    expand: (input: Input) => Output,
  ): PTransform<Input, Output> {
    return new (class extends PTransform<Input, Output> {
      expand = expand;
    })(name);
  }

  /** Applies the steps inside. Do not call it yourself: pass the transform to `apply`. */
  abstract expand(input: Input): Output;

  /** The label that the step has unless `apply` is given one. */
  getName(): string {
    return this.givenName ?? (this.constructor.name || "AnonymousTransform");
  }
}

/** A transform of the SDK itself. */
export abstract class BuiltIn<Input, Output> extends PTransform<Input, Output> {}

/** What `apply` takes: a transform, with or without a label before it. */
export type Application<Input, Output> =
  [transform: PTransform<Input, Output>] | [name: string, transform: PTransform<Input, Output>];

export function builtIn<Input, Output>(
  name: string,
  expand: (input: Input) => Output,
): PTransform<Input, Output> {
  return new (class extends BuiltIn<Input, Output> {
    expand = expand;
  })(name);
}

/** `used` are the collections that the input is made of. */
export function applyTo<Input, Output>(
  graph: Graph,
  input: Input,
  used: Collection<unknown>[],
  application: Application<Input, Output>,
): Output {
  const [name, transform] = application.length === 2 ? application : [undefined, application[0]];
  if (!(transform instanceof PTransform)) {
    throw new PipelineError("apply() needs a transform.", {
      hint: "Wrap a function in MapElements.via(fn), a DoFn in ParDo.of(fn), or a CombineFn in Combine.globally(fn).",
    });
  }
  used.forEach(encodingOf);
  return graph.apply(name ?? transform.getName(), () => transform.expand(input), {
    userDefined: !(transform instanceof BuiltIn),
    renameQuietly: name === undefined,
    title: name === undefined && transform instanceof BuiltIn ? titleOf(transform.getName()) : name,
  });
}
