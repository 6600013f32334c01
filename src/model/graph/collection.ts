import { host } from "../host";
import { PipelineError } from "../problem";
import type { Windowing } from "../time/windowing";
import type { Graph, Transform } from "./graph";

/** An edge of the graph: elements that will exist when the pipeline runs. */
export interface Collection<T> {
  readonly id: number;
  readonly graph: Graph;
  readonly producer: Transform;
  readonly windowing: Windowing;
  readonly bounded: boolean;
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
      hint: this.#howToSeeElements(),
    });
    return `PCollection[${this.collection.producer.name}]`;
  }

  static {
    // Not declared as a method, so that the editor flags a loop too.
    Object.defineProperty(this.prototype, Symbol.iterator, {
      value(this: CollectionHandle<unknown>): never {
        const { name } = this.collection.producer;
        throw new PipelineError(`The PCollection from "${name}" cannot be looped over.`, {
          hint: this.#howToSeeElements(),
        });
      },
    });
  }

  #howToSeeElements(): string {
    const { print } = this.collection.graph.dialect.spelling;
    return `Its elements exist only while the pipeline runs. To see them, add a step: ${print}`;
  }
}
