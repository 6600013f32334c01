import * as model from "../../../../model";
import type { Instant } from "../../stdlib/joda/instant";
import { coded } from "../coders/collections";
import { encoding, LONGS } from "../coders/encoding";
import { send, type SerializableFunction } from "../core/functions";
import { PCollection } from "../core/p-collection";
import { BuiltIn, builtIn, type PTransform } from "../core/p-transform";
import { Pipeline, type PBegin } from "../core/pipeline";
import { requireArgument } from "../core/rejection";

/** A transform that starts a pipeline. */
export type Source<T> = PTransform<PBegin, PCollection<T>>;

/** One empty element, to set a DoFn going. */
export const Impulse = {
  create: (): Source<number[]> =>
    builtIn(
      "Impulse",
      (begin) =>
        new PCollection(
          coded(model.impulse<number[]>(graphAt(begin), []), encoding("ByteArrayCoder")),
        ),
    ),
};

/** Whole numbers in a range, made one at a time. */
export class GenerateSequence extends BuiltIn<PBegin, PCollection<number>> {
  private constructor(
    private readonly start: number,
    private readonly end = Infinity,
    private readonly timestampFn?: SerializableFunction<number, Instant>,
  ) {
    super("GenerateSequence");
  }

  /** The first number. */
  static from(start: number): GenerateSequence {
    requireArgument(start >= 0, `A sequence cannot start at ${start}.`, "Start at 0 or later.");
    return new GenerateSequence(start);
  }

  /** The number to stop before. */
  to(end: number): GenerateSequence {
    return new GenerateSequence(this.start, end, this.timestampFn);
  }

  /** Gives each number an event time. */
  withTimestampFn(fn: SerializableFunction<number, Instant>): GenerateSequence {
    return new GenerateSequence(this.start, this.end, fn);
  }

  expand(begin: PBegin): PCollection<number> {
    const numbers = model.generateSequence(graphAt(begin), this.start, this.end);
    const timestampOf = this.timestampFn && send(this.timestampFn, numbers);
    const stamped =
      timestampOf && model.withTimestamps(numbers, (each) => timestampOf(each).millis);
    return new PCollection(coded(stamped ?? numbers, LONGS));
  }
}

export function graphAt(begin: PBegin): model.Graph {
  if (!(begin instanceof Pipeline)) {
    throw new model.PipelineError(
      "This transform is a source, so it takes no collection as input.",
      { hint: "Apply it to the pipeline itself." },
    );
  }
  return begin.graph;
}
