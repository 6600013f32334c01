import * as model from "../../../../model";
import { asReceived } from "./sending";

/** The pipelines whose elements have unexported fields. No other pays for a copy. */
const lossy = new WeakSet<model.Graph>();

export function noteLossy(graph: model.Graph): void {
  lossy.add(graph);
}

/** What the pipeline's coders do to an element or an accumulator, if they change it. */
export function recoderOf(graph: model.Graph): (<T>(value: T) => T) | undefined {
  if (!lossy.has(graph)) {
    return undefined;
  }
  const warned = new Set<string>();
  const warn = (name: string): void => {
    if (warned.size < warned.add(name).size) {
      model.host().warn({
        message: `The field "${name}" is not exported, so it is lost when this step encodes a value.`,
        hint: "Start its name with a capital letter.",
      });
    }
  };
  return <T>(value: T) => asReceived(value, warn) as T;
}

/** The elements as a step gets them that is not fused with the one before it. */
export function encoded<T>(collection: model.Collection<T>): model.Collection<T> {
  const recode = recoderOf(collection.graph);
  return recode ? model.map(collection, (element) => recode(element)) : collection;
}
