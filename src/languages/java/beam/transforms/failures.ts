import * as model from "../../../../model";
import { coded } from "../coders/collections";
import { outputEncoding, signatureOf } from "../coders/functions";
import { typeNotedOn, UNKNOWN_TYPE } from "../reflection/noted";
import type { TypeDescriptor } from "../core/coders";
import { send, type SerializableFunction } from "../core/functions";
import { PCollection } from "../core/p-collection";
import { BuiltIn, builtIn, type PTransform } from "../core/p-transform";
import type { ReflectedType } from "../../reflection";
import { caught } from "../../stdlib/lang/caught";
import { Exception } from "../../stdlib/lang/exceptions";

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

interface MappingSettings<Input> {
  fn: SerializableFunction<Input, unknown>;
  /** Whether the function returns a list of outputs. */
  isFlat: boolean;
  type?: TypeDescriptor<unknown>;
  failureType?: TypeDescriptor<unknown>;
}

/** A map or a flat map. An exception fails the pipeline, unless `exceptionsVia` takes it. */
export class Mapping<Input, Output> extends BuiltIn<PCollection<Input>, PCollection<Output>> {
  constructor(private readonly settings: MappingSettings<Input>) {
    super(settings.isFlat ? "FlatMapElements" : "MapElements");
  }

  /** Names the failures' type first, as Java must for a lambda. */
  exceptionsInto(failureType: TypeDescriptor<unknown>): Mapping<Input, Output> {
    return new Mapping({ ...this.settings, failureType });
  }

  /** Turns each exception into an element of a second output. */
  exceptionsVia<Failure>(
    handler: SerializableFunction<ExceptionElement<Input>, Failure>,
  ): PTransform<PCollection<Input>, WithFailures<PCollection<Output>, Failure>> {
    const { fn, isFlat, failureType } = this.settings;
    return builtIn(`${this.getName()}WithFailures`, ({ collection }) => {
      const [change, describe] = [send(fn, collection), send(handler, collection)];
      const process = (element: Input, step: model.ProcessContext<Output>): void => {
        let results: Iterable<Output> = [];
        try {
          results = (isFlat ? change(element) : [change(element)]) as Iterable<Output>;
        } catch (error) {
          const exception = caught(error, Exception);
          step.emitWith(describe({ element: () => element, exception: () => exception }), {
            tag: FAILURES,
          });
        }
        // Outside the `try`: what later steps throw is no failure of this one.
        for (const result of results) {
          step.emit(result);
        }
      };
      const outputs = model.parDoWithOutputs(collection, { process }, { tags: [FAILURES] });
      const failures = outputs.tagged<Failure>(FAILURES);
      coded(outputs.main, outputEncoding(fn, collection, this.outputType()));
      coded(failures, outputEncoding({}, collection, typeNotedOn(failureType)));
      return {
        output: () => new PCollection(outputs.main),
        failures: () => new PCollection(failures),
      };
    });
  }

  expand({ collection }: PCollection<Input>): PCollection<Output> {
    const { fn, isFlat } = this.settings;
    const change = send(fn, collection);
    const output = isFlat
      ? model.flatMap(collection, change as (element: Input) => Iterable<Output>)
      : model.map(collection, change as (element: Input) => Output);
    return new PCollection(coded(output, outputEncoding(fn, collection, this.outputType())));
  }

  private outputType(): ReflectedType | undefined {
    const { fn, isFlat, type } = this.settings;
    const returned = signatureOf(fn)?.output;
    if (type || !returned || !isFlat) {
      return type ? typeNotedOn(type) : returned;
    }
    const isList = returned.kind === "class" && !returned.isOwn && returned.args.length === 1;
    return isList ? returned.args[0] : UNKNOWN_TYPE;
  }
}
