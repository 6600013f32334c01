import * as model from "../../../../model";
import { builtIn } from "../names";
import { PCollection } from "../pvalue";
import { collectionOf } from "../step";
import type { PTransform } from "./transform";

/** All the elements of several collections in one: `P([a, b]).apply(flatten())`. */
export function flatten<T>(): PTransform<PCollection<T>[], PCollection<T>> {
  return builtIn("flatten", (inputs: PCollection<T>[]) => {
    if (!Array.isArray(inputs) || inputs.length === 0) {
      throw new model.PipelineError("flatten needs an array of at least one collection.", {
        hint: "Write beam.P([first, second]).apply(beam.flatten()).",
      });
    }
    const collections = inputs.map(collectionOf);
    return new PCollection(inputs[0].pipeline, model.flatten(collections[0].graph, collections));
  });
}
