import * as model from "../../../../model";
import { JavaMap } from "../../stdlib/util/abstract-map";
import { Lists } from "../../stdlib/util/lists";
import { coded, registryOf } from "../coders/collections";
import { verify } from "../coders/elements";
import { ANY, isLack, type Encoding, type Inferred } from "../coders/encoding";
import { inferFromValues, MIXED_CLASSES, sampleOf } from "../coders/from-values";
import { encodingIn, TypeDescriptor, type Coder } from "../core/coders";
import { PCollection } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import type { PBegin } from "../core/pipeline";
import { reject, requireArgument } from "../core/rejection";
import { typeNotedOn } from "../reflection/noted";
import { KV } from "../values/kv";
import type { TimestampedValue } from "../values/timestamped-value";
import { graphAt } from "./sources";

/** The elements of a `Create`, and what it knows of their coder. */
export class CreateValues<T> extends BuiltIn<PBegin, PCollection<T>> {
  constructor(
    private readonly values: Iterable<T>,
    private readonly timestamps?: number[],
    private readonly given?: Coder<T> | TypeDescriptor<T>,
  ) {
    super(timestamps ? "Create.TimestampedValues" : "Create.Values");
  }

  /** Names the coder, where the elements do not show it. */
  withCoder(coder: Coder<T>): CreateValues<T> {
    this.checkArguments();
    return new CreateValues(this.values, this.timestamps, coder);
  }

  /** Names the type, where the elements do not show it. */
  withType(type: TypeDescriptor<T>): CreateValues<T> {
    const hasCoder = this.given && !(this.given instanceof TypeDescriptor);
    return hasCoder ? this : new CreateValues(this.values, this.timestamps, type);
  }

  expand(begin: PBegin): PCollection<T> {
    this.checkArguments();
    const { timestamps } = this;
    const graph = graphAt(begin);
    const values = Array.from(this.values);
    const sample = sampleOf(values);
    const coder = this.encodingFor(sample, graph);
    // The elements are encoded into the pipeline itself, before it runs.
    sample.forEach((value) => verify(value, coder));
    const output = timestamps
      ? model.createTimestamped(
          graph,
          values.map((value, index) => ({ value, timestamp: timestamps[index] })),
        )
      : model.create(graph, values);
    return new PCollection(coded(output, coder));
  }

  private checkArguments(): void {
    const declared = typeNotedOn(this);
    if (declared.kind === "unknown" && declared.createFault === "nullForTheRest") {
      reject("NullPointerException", {
        message:
          "Java takes a lone null after the first value for the whole array of other values.",
        hint: "Cast it, as in (String) null, and add .withCoder(NullableCoder.of(…)).",
      });
    }
  }

  private encodingFor(sample: T[], graph: model.Graph): Encoding {
    if (!this.given && sample.length === 0) {
      reject("IllegalArgumentException", {
        message: "Can not determine a default Coder for a Create that has no elements.",
        hint: "Name their type: Create.empty(TypeDescriptors.strings()), or add .withCoder(…).",
      });
      return ANY;
    }
    const coder = this.infer(sample, graph);
    if (!isLack(coder)) {
      return coder;
    }
    reject("IllegalArgumentException", {
      message: `Unable to infer a coder for this Create (CannotProvideCoderException): ${coder.reason}.`,
      hint: coder.cure,
    });
    return ANY;
  }

  private infer(sample: T[], graph: model.Graph): Inferred {
    if (this.given instanceof TypeDescriptor) {
      return registryOf(graph).forElements(typeNotedOn(this.given));
    }
    if (this.given) {
      return encodingIn(this.given);
    }
    const declared = typeNotedOn(this);
    return declared.kind === "unknown" && declared.createFault === "mixedClasses"
      ? MIXED_CLASSES
      : inferFromValues(sample, declared, registryOf(graph));
  }
}

/** Makes a collection from values in the program. */
export class Create {
  /** Takes the elements themselves, one list of them, or a map whose entries become pairs. */
  static of<K, V>(map: JavaMap<K, V> | Map<K, V>): CreateValues<KV<K, V>>;
  static of<T>(elements: Iterable<T> & object): CreateValues<T>;
  static of<T>(...elements: T[]): CreateValues<T>;
  static of(...values: unknown[]): CreateValues<unknown> {
    return new CreateValues(elementsOf(values));
  }

  /** A collection with no elements. */
  static empty<T>(type: Coder<T> | TypeDescriptor<T> = new TypeDescriptor()): CreateValues<T> {
    return new CreateValues<T>([], undefined, type);
  }

  /** Elements with event times, each given on its own or all in one list. */
  static timestamped<T>(
    ...values: (TimestampedValue<T> | TimestampedValue<T>[])[]
  ): CreateValues<T>;
  /** Elements, and their event times in milliseconds. */
  static timestamped<T>(values: T[], millis: number[]): CreateValues<T>;
  static timestamped(...args: unknown[]): CreateValues<unknown> {
    const [values, millis] = args as [unknown[], unknown];
    if (Array.isArray(millis) && typeof millis[0] === "number") {
      requireArgument(
        values.length === millis.length,
        `Create.timestamped was given ${values.length} values and ${millis.length} timestamps.`,
        "Give one timestamp for each value.",
      );
      const timestamps = values.map((_, index) => Lists.get<number>(millis, index));
      return new CreateValues([...values], timestamps);
    }
    const stamped = args.flat() as TimestampedValue<unknown>[];
    return new CreateValues(
      stamped.map(({ value }) => value),
      stamped.map(({ timestamp }) => timestamp.millis),
    );
  }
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
