import * as model from "../../../../model";
import { asReceived } from "./sending";
import { KV, type ElementType } from "../core/elements";
import { breaksRule } from "./faults";
import type { GoType } from "../../stdlib/language/go-type";
import { qualifiedName, underlyingOf } from "../../stdlib/language/typed";

/** The pipelines whose elements have unexported fields. No other pays for a copy. */
const lossy = new WeakSet<model.Graph>();

/** The collections of pointers to structs, which are the only elements that must not be nil. */
const holdsPointers = new WeakSet<model.Collection<unknown>>();

export function noteType(
  collection: model.Collection<unknown>,
  type: ElementType | undefined,
): void {
  if (type?.parts.some((part) => part?.kind === "pointer" && isOwnStruct(part.element))) {
    holdsPointers.add(collection);
  }
}

function isOwnStruct(type: GoType): boolean {
  return qualifiedName(underlyingOf(type)).startsWith("main.");
}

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
  if (holdsPointers.has(collection)) {
    collection.coder = { verify };
  }
  const recode = recoderOf(collection.graph);
  return recode ? model.map(collection, (element) => recode(element)) : collection;
}

function verify(element: unknown): void {
  if (element === null || (element instanceof KV && [element.key, element.value].includes(null))) {
    breaksRule(
      "reflect: call of reflect.Value.NumField on zero Value",
      "This element holds a nil pointer, which a later step cannot encode.",
      "To give nothing for an element, take an emitter and do not call it.",
    );
  }
}
