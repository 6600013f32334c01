import * as model from "../../../../model";
import type { Coder } from "../core/coders";
import { toFunction, type SerializableFunction } from "../core/functions";
import { PCollection } from "../core/p-collection";
import { BuiltIn, builtIn, type PTransform } from "../core/p-transform";
import { Pipeline, type PBegin } from "../core/pipeline";
import type { Instant } from "../../stdlib/joda/instant";
import { JavaMap } from "../../stdlib/util/abstract-map";
import { Lists } from "../../stdlib/util/lists";
import { KV } from "../values/kv";
import type { TimestampedValue } from "../values/timestamped-value";

/** A transform that starts a pipeline. */
export type Source<T> = PTransform<PBegin, PCollection<T>>;

/** Makes a collection from values in the program. */
export class Create {
  /** Takes the elements themselves, one list of them, or a map whose entries become pairs. */
  static of<K, V>(map: JavaMap<K, V> | Map<K, V>): Source<KV<K, V>>;
  static of<T>(elements: Iterable<T> & object): Source<T>;
  static of<T>(...elements: T[]): Source<T>;
  static of(...values: unknown[]): Source<unknown> {
    return source("Create.Values", (graph) => model.create(graph, elementsOf(values)));
  }

  /** A collection with no elements. */
  static empty<T>(_type?: Coder<T>): Source<T> {
    return Create.of<T>([]);
  }

  /** Elements with event times, each given on its own or all in one list. */
  static timestamped<T>(...values: (TimestampedValue<T> | TimestampedValue<T>[])[]): Source<T>;
  /** Elements, and their event times in milliseconds. */
  static timestamped<T>(values: T[], millis: number[]): Source<T>;
  static timestamped(...args: unknown[]): Source<unknown> {
    const [values, millis] = args as [unknown[], unknown];
    const elements =
      Array.isArray(millis) && typeof millis[0] === "number"
        ? values.map((value, index) => ({ value, timestamp: Lists.get<number>(millis, index) }))
        : (args.flat() as TimestampedValue<unknown>[]).map(({ value, timestamp }) => ({
            value,
            timestamp: timestamp.millis,
          }));
    return source("Create.TimestampedValues", (graph) => model.createTimestamped(graph, elements));
  }
}

/** One empty element, to set a DoFn going. */
export const Impulse = {
  create: (): Source<number[]> => source("Impulse", (graph) => model.impulse<number[]>(graph, [])),
};

/** Whole numbers in a range, made one at a time. */
export class GenerateSequence extends BuiltIn<PBegin, PCollection<number>> {
  private constructor(
    private readonly start: number,
    private readonly end = Infinity,
    private readonly timestampOf?: (number: number) => Instant,
  ) {
    super("GenerateSequence");
  }

  /** The first number. */
  static from(start: number): GenerateSequence {
    return new GenerateSequence(start);
  }

  /** The number to stop before. */
  to(end: number): GenerateSequence {
    return new GenerateSequence(this.start, end, this.timestampOf);
  }

  /** Gives each number an event time. */
  withTimestampFn(fn: SerializableFunction<number, Instant>): GenerateSequence {
    return new GenerateSequence(this.start, this.end, toFunction(fn));
  }

  expand(begin: PBegin): PCollection<number> {
    const { timestampOf } = this;
    const numbers = model.generateSequence(graphAt(begin), this.start, this.end);
    return new PCollection(
      timestampOf ? model.withTimestamps(numbers, (number) => timestampOf(number).millis) : numbers,
    );
  }
}

export function source<T>(
  name: string,
  build: (graph: model.Graph) => model.Collection<T>,
): Source<T> {
  return builtIn(name, (begin) => new PCollection(build(graphAt(begin))));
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

export function elementsOf(values: unknown[]): Iterable<unknown> {
  const [first] = values;
  if (values.length !== 1 || typeof first !== "object" || first === null) {
    return values;
  }
  if (first instanceof JavaMap || first instanceof Map) {
    return Array.from(first, ([key, value]) => KV.of(key, value));
  }
  return Symbol.iterator in first ? (first as Iterable<unknown>) : values;
}
