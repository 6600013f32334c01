import type { Collection, Graph } from "../../../../model";
import { reject } from "../core/rejection";
import { elementCoder } from "./elements";
import { ANY, isLack, UNTYPED, type Encoding, type Inferred } from "./encoding";
import { Registry } from "./registry";

// A collection may lack a coder until it is used, or the pipeline is run: the program may yet set
// one. From then on its coder is fixed.

const inferred = new WeakMap<Collection<unknown>, Inferred | (() => Inferred)>();
const fixed = new WeakMap<Collection<unknown>, Encoding>();
const registries = new WeakMap<Graph, Registry>();

export function registryOf(graph: Graph): Registry {
  registries.set(graph, registries.get(graph) ?? new Registry());
  return registries.get(graph)!;
}

/** Gives a step's output the coder that Beam would infer. A function is asked when one is needed. */
export function coded<T>(output: Collection<T>, coder: Inferred | (() => Inferred)): Collection<T> {
  inferred.set(output, coder);
  return output;
}

/** Gives a collection a second way to a coder, should the first fail. */
export function orElse(collection: Collection<unknown>, infer: () => Inferred): void {
  const first = inferred.get(collection) ?? ANY;
  coded(collection, () => {
    const coder = typeof first === "function" ? first() : first;
    return isLack(coder) ? infer() : coder;
  });
}

/** The program's own choice. */
export function setEncoding(collection: Collection<unknown>, coder: Encoding): void {
  if (fixed.has(collection)) {
    reject("IllegalStateException", {
      message: `cannot change the Coder of "${collection.producer.name}" once it's been used.`,
      hint: "Set the coder before applying another step to this collection.",
    });
  }
  coded(collection, coder);
}

/** The coder that a collection has so far. It fails if there is none. */
export function currentEncoding(collection: Collection<unknown>): Encoding {
  const source = fixed.get(collection) ?? inferred.get(collection) ?? ANY;
  const coder = typeof source === "function" ? source() : source;
  if (!isLack(coder)) {
    return coder;
  }
  const { name, position } = collection.producer;
  reject("IllegalStateException", {
    message: `Unable to return a default Coder for the output of "${name}": ${coder.reason}.`,
    hint: coder.cure,
    step: { name },
    position,
  });
  return ANY;
}

/** The coder of a collection that is being used, and so can get no other. */
export function encodingOf(collection: Collection<unknown>): Encoding {
  if (!fixed.has(collection)) {
    const coder = currentEncoding(collection);
    // Only the step that makes an untyped null is warned of it.
    fixed.set(collection, coder === UNTYPED ? ANY : coder);
    collection.coder = elementCoder(coder);
  }
  return fixed.get(collection)!;
}
