import * as model from "../../../model";
import { formatLog } from "../../shared/stdlib/inspect";
import { isBuiltIn, isCutShort, nameOf } from "./names";
import {
  AsyncPTransformClass,
  type AsyncPTransform,
  type PTransform,
} from "./transforms/transform";
import type { KV } from "./values";

const PAIRS: model.PairForm<KV<unknown, unknown>> = {
  is: (element) => typeof element === "object" && element !== null && "key" in element,
  key: (pair) => pair.key,
  value: (pair) => pair.value,
  make: (key, value) => ({ key, value }),
};

const DIALECT: model.Dialect = {
  format: (element) => formatLog([element]),
  pairs: PAIRS,
  duplicateLabels: "error",
  mutation: "warning",
  stringsAreIterable: true,
  spelling: {
    pair: "{ key, value }",
    run: "await beam.createRunner().run((root) => { … })",
    print: ".map(console.log)",
    withoutDefaults: "beam.groupGlobally().combining(…)",
    addTimestamps: "beam.assignTimestamps(…)",
  },
};

/** The graph under construction, and the transform that is being expanded into it. */
export class Pipeline {
  readonly graph: model.Graph = new model.Graph(DIALECT);
  // Kept here and not left to the graph, because an async transform's scope outlasts its call.
  #scope?: model.Transform;

  apply<In, Out>(transform: PTransform<In, Out>, input: In): Out {
    const outer = this.#enter(transform);
    try {
      const output = this.graph.within(this.#scope, () =>
        typeof transform === "function" ? transform(input) : transform.expand(input),
      );
      if (output instanceof Promise) {
        output.catch(() => {});
        throw new model.PipelineError(`"${this.#scope?.label}" is an async transform.`, {
          hint: "Apply it with `await input.applyAsync(transform)`.",
        });
      }
      if (typeof output === "function" || output instanceof AsyncPTransformClass) {
        throw new model.PipelineError(
          `"${this.#scope?.label}" makes a transform, and is not one.`,
          {
            hint: `Call it first: .apply(${this.#scope?.label}(…)).`,
          },
        );
      }
      return output;
    } finally {
      this.#scope = outer;
    }
  }

  async applyAsync<In, Out>(transform: AsyncPTransform<In, Out>, input: In): Promise<Out> {
    const outer = this.#enter(transform);
    try {
      return await this.graph.within(this.#scope, () =>
        typeof transform === "function" ? transform(input) : transform.expandAsync(input),
      );
    } finally {
      this.#scope = outer;
    }
  }

  /** Opens the transform's scope, and gives the one to go back to. */
  #enter(transform: object): model.Transform | undefined {
    if (typeof transform !== "function" && !("expandAsync" in Object(transform))) {
      throw new model.PipelineError(`apply() needs a transform, not ${formatLog([transform])}.`, {
        hint: "Wrap a DoFn in beam.parDo(…), and a list of elements in beam.create(…).",
      });
    }
    const outer = this.#scope;
    const label = nameOf(transform);
    const options = { userDefined: !isBuiltIn(transform), renameQuietly: isCutShort(label) };
    try {
      this.#scope = this.graph.addTransform(label, outer, options);
    } catch (error) {
      if (error instanceof model.PipelineError) {
        error.hint =
          'Name one of the two: wrap its transform or function in beam.withName("…", …).';
      }
      throw error;
    }
    return outer;
  }
}
