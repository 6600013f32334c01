import * as model from "../../../../model";
import { bitOr } from "../../stdlib/language/operators";
import { special, type Any } from "../../stdlib/language/protocol";
import { applyIn, collectionsIn, PCollection, Pipeline, type Application } from "./pipeline";
import { BuiltIn, PTransform } from "./ptransform";
import { sdkError } from "./rules";

type PlainValues = (string | number | unknown[])[];

/**
 * `input | label >> transform`, for an input that has no `apply`: a tuple, list or dict of
 * PCollections, another transform, or plain values, which are run through it at once.
 */
export function pipe(input: PlainValues, ...application: Application<Any, Any>): PlainValues;
export function pipe<Output = Any>(input: unknown, transform: PTransform<Any, Output>): Output;
export function pipe<Output = Any>(
  input: unknown,
  label: string,
  transform: PTransform<Any, Output>,
): Output;
export function pipe(input: unknown, right: unknown): Any;
export function pipe(input: unknown, ...args: unknown[]): Any {
  const application = args as Application<unknown, unknown>;
  const apply = Array.isArray(input) ? undefined : special(input, "apply");
  if (apply) {
    return apply(...application);
  }
  if (!(args.at(-1) instanceof PTransform)) {
    return bitOr(input, args[0]);
  }
  if (input === null || input === undefined) {
    throw sdkError(
      "TypeCheckError",
      "This transform is applied to None, and not to a PCollection.",
      "Have the expand method or the function before it return its last PCollection.",
    );
  }
  if (input instanceof PTransform) {
    return chain(input, application);
  }
  const [first] = collectionsIn(input);
  return first
    ? applyIn(first.pipeline, input, application)
    : runAtOnce(input as Iterable<unknown>, application);
}

function chain(first: PTransform, rest: Application<unknown, unknown>): PTransform {
  const labels = [first, rest[0]].map((part) =>
    typeof part === "string" ? part : (part.label ?? part.default_label()),
  );
  const applyRest = pipe as (input: unknown, ...rest: unknown[]) => unknown;
  const label = labels.join("|");
  const chain = new BuiltIn(label, (input) => applyRest(pipe(input, first), ...rest));
  return Object.assign(chain, { label });
}

function runAtOnce(values: Iterable<unknown>, application: Application<unknown, unknown>): unknown {
  const pipeline = Pipeline();
  const input = new PCollection(model.create(pipeline.graph, values));
  const [output] = collectionsIn(applyIn(pipeline, input, application));
  let results: unknown[] = [];
  if (output) {
    model.whenComplete(output.collection, (elements) => (results = elements));
  }
  pipeline.run();
  return results;
}
