import * as model from "../../../../model";
import type { TypeDescriptor } from "../core/coders";
import { toFunction, type SerializableFunction } from "../core/functions";
import { PCollection } from "../core/p-collection";
import { BuiltIn, builtIn, type PTransform } from "../core/p-transform";
import { caught, Exception } from "../../stdlib/lang/exceptions";

const FAILURES = "failures";

/** An element, and what a function threw on it. */
export interface ExceptionElement<Input> {
  element(): Input;
  exception(): Exception;
}

/** The outputs of a step that sets its failures aside. */
export interface WithFailures<Output, Failure> {
  output(): Output;
  failures(): PCollection<Failure>;
}

/** A map or a flat map. An exception fails the pipeline, unless `exceptionsVia` takes it. */
export class Mapping<Input, Output> extends BuiltIn<PCollection<Input>, PCollection<Output>> {
  constructor(
    name: string,
    private readonly build: (input: model.Collection<Input>) => model.Collection<Output>,
    private readonly outputsOf: (element: Input) => Iterable<Output>,
  ) {
    super(name);
  }

  /** Names the failures' type first, as Java must for a lambda. */
  exceptionsInto(_type: TypeDescriptor<unknown>): this {
    return this;
  }

  /** Turns each exception into an element of a second output. */
  exceptionsVia<Failure>(
    handler: SerializableFunction<ExceptionElement<Input>, Failure>,
  ): PTransform<PCollection<Input>, WithFailures<PCollection<Output>, Failure>> {
    const describe = toFunction(handler);
    const process = (element: Input, step: model.ProcessContext<Output>): void => {
      let outputs: Iterable<Output> = [];
      try {
        outputs = this.outputsOf(element);
      } catch (error) {
        const exception = caught(error, Exception);
        step.emitWith(describe({ element: () => element, exception: () => exception }), {
          tag: FAILURES,
        });
      }
      // Outside the `try`: what later steps throw is no failure of this one.
      for (const output of outputs) {
        step.emit(output);
      }
    };
    return builtIn(`${this.getName()}WithFailures`, ({ collection }) => {
      const outputs = model.parDoWithOutputs<Input, Output>(
        collection,
        { process },
        { tags: [FAILURES] },
      );
      return {
        output: () => new PCollection(outputs.main),
        failures: () => new PCollection(outputs.tagged<Failure>(FAILURES)),
      };
    });
  }

  expand({ collection }: PCollection<Input>): PCollection<Output> {
    return new PCollection(this.build(collection));
  }
}
