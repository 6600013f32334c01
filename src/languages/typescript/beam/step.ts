import * as model from "../../../model";
import { builtIn } from "./names";
import { PCollection, Root } from "./pvalue";
import type { PTransform } from "./transforms/transform";

/** One of the package's transforms, from one collection to one. */
export function step<In, Out>(
  name: string,
  expand: (input: model.Collection<In>) => model.Collection<Out>,
): PTransform<PCollection<In>, PCollection<Out>> {
  return builtIn(name, (input: PCollection<In>) => expandOn(input, expand));
}

/** One of the package's transforms that starts a pipeline. */
export function source<Out>(
  name: string,
  expand: (graph: model.Graph) => model.Collection<Out>,
): (root: Root) => PCollection<Out> {
  return builtIn(name, (root: Root) => {
    if (!(root instanceof Root)) {
      throw new model.PipelineError("This step starts a pipeline, so it takes no input.", {
        hint: "Apply it to the root.",
      });
    }
    return new PCollection(root.pipeline, expand(root.pipeline.graph));
  });
}

export function expandOn<In, Out>(
  input: PCollection<In>,
  expand: (input: model.Collection<In>) => model.Collection<Out>,
): PCollection<Out> {
  return new PCollection(input.pipeline, expand(collectionOf(input)));
}

export function collectionOf<T>(input: PCollection<T>): model.Collection<T> {
  if (!(input instanceof PCollection)) {
    throw new model.PipelineError("This step needs one PCollection as its input.", {
      hint: "Start with root.apply(beam.create([…])), and apply this step to the result.",
    });
  }
  return input.collection;
}
