import { host } from "../host";
import { PipelineError, type Problem } from "../problem";
import type { Windowing } from "../time/windowing";
import type { Graph, Transform } from "./graph";

/** What encoding would do to a collection's elements. Nothing is really encoded. */
export interface ElementCoder {
  /** Reports an element that cannot be encoded. The runner asks about a sample of them. */
  verify?(element: unknown): void;
  /** The element as it would be read back. Every element takes this way, so omit it if you can. */
  recode?(element: unknown): unknown;
}

/** An edge of the graph: elements that will exist when the pipeline runs. */
export interface Collection<T> {
  readonly id: number;
  readonly graph: Graph;
  readonly producer: Transform;
  readonly windowing: Windowing;
  readonly bounded: boolean;
  /** A flavour may set it at any time before the run. */
  coder?: ElementCoder;
  /** Never set: it only carries the element type. */
  readonly element?: T;
}

/** The base of each flavour's PCollection. It explains itself when mistaken for an array. */
export abstract class CollectionHandle<T> {
  constructor(readonly collection: Collection<T>) {}

  toString(): string {
    host().warn({
      message:
        "This prints the PCollection itself, which holds no elements: it only describes them.",
      ...this.#advice(),
    });
    return `PCollection[${this.collection.producer.name}]`;
  }

  static {
    // Not declared as a method, so that the editor flags a loop too.
    Object.defineProperty(this.prototype, Symbol.iterator, {
      value(this: CollectionHandle<unknown>): never {
        throw new PipelineError("A PCollection cannot be looped over.", {
          rule: "notIterable",
          ...this.#advice(),
        });
      },
    });
  }

  #advice(): Pick<Problem, "hint" | "step"> {
    const { graph, producer } = this.collection;
    const { print } = graph.dialect.spelling;
    return {
      hint: `Its elements exist only while the pipeline runs. To see them, add a step: ${print}`,
      step: { name: producer.fullTitle },
    };
  }
}
