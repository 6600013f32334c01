import * as model from "../../../../model";
import { hint, type Hint } from "../../reflection";
import { eq } from "../../stdlib/language/compare";
import { dict, type Dict } from "../../stdlib/language/dict";
import { partSlot } from "../../stdlib/language/hashing";
import { PYTHON_NAME, typeName, type Any } from "../../stdlib/language/protocol";
import { fieldsRepr, repr } from "../../stdlib/language/repr";
import { toTuple } from "../../stdlib/language/tuple";
import { defaultdict } from "../../stdlib/modules/collections";
import { recoderFor } from "../encoding/coding";
import { hintOf } from "../hints/reflected";
import { requireKeys } from "../hints/site";
import { Routed, SideInput } from "./element";
import { collectionOf, type PCollection } from "./pipeline";
import { breaksRule } from "./rules";
import { streamed } from "./streamed";

/** What a singleton side input with no default gives for an empty collection. */
class EmptySideInput {
  static readonly [PYTHON_NAME] = "apache_beam.pvalue.EmptySideInput";
}

/** The elements of a side input are encoded on their way to the workers. */
function sent<View>(view: model.SideInput<View>, type?: Hint): SideInput<View> {
  const recode = recoderFor(hintOf(view.collection));
  const toView = (elements: unknown[]): View => view.toView(elements.map(recode!));
  return new SideInput(recode ? { ...view, toView } : view, type);
}

/** Passes a collection's only element to a function, after its main argument. */
export function AsSingleton<T>(input: PCollection<T>, default_value?: T): SideInput<T> {
  const collection = collectionOf(input);
  const whenEmpty = (): T => {
    if (default_value !== undefined) {
      return default_value;
    }
    model.host().warn({
      message: `The side input "${collection.producer.name}" is empty, so the function gets an EmptySideInput in place of an element.`,
      hint: "Give the side input a default value.",
    });
    return new EmptySideInput() as T;
  };
  return sent(model.singletonView(collection, whenEmpty), hintOf(collection));
}

/** Passes all of a collection's elements to a function, as a list. */
export function AsList<T>(input: PCollection<T>): SideInput<T[]> {
  return sent(model.listView(collectionOf(input)));
}

/** Passes all of a collection's elements to a function, to loop over. */
export function AsIter<T>(input: PCollection<T>): SideInput<Iterable<T>> {
  const list = model.listView(collectionOf(input));
  const view = model.convertView(list, (elements) =>
    streamed(elements, "A side input from AsIter", "Pass it with AsList instead."),
  );
  return sent(view, hint("Iterable", hintOf(list.collection)));
}

/** Passes a collection of pairs to a function, as a dict. Each key should occur once. */
export function AsDict(input: PCollection): SideInput<Dict> {
  return sent(model.convertView(model.listView(collectionOf(input)), dict));
}

/** Passes a collection of pairs to a function, as a dict from each key to all its values. */
export function AsMultiMap(input: PCollection): SideInput<Dict> {
  const view = model.multimapView(collectionOf(input));
  requireKeys(hintOf(view.collection), "AsMultiMap");
  return sent(model.convertView(view, (lookup) => defaultdict(() => [], lookup)));
}

class Tagged extends Routed {
  static readonly [PYTHON_NAME]: string = "apache_beam.pvalue.TaggedOutput";

  constructor(
    readonly tag: string,
    readonly value: unknown,
  ) {
    super();
  }

  route(): model.OutputOptions {
    return { tag: this.tag };
  }
}

/** Sends a value to one of a step's extra outputs. See `with_outputs`. */
export function TaggedOutput(tag: string, value: unknown): Any {
  if (typeof tag !== "string") {
    const message = `An output's tag must be a string, but this is the ${typeName(tag)} ${repr(tag)}.`;
    breaksRule("TypeError", message, "Write the tag first, as in TaggedOutput('odd', value).");
  }
  return new Tagged(tag, value);
}

class Fields {
  static readonly [PYTHON_NAME] = "apache_beam.pvalue.Row";

  /** The fields, as a dict. */
  as_dict(): Dict {
    return dict(Object.entries(this));
  }

  /** The fields, as a dict. */
  _asdict(): Dict {
    return this.as_dict();
  }

  [Symbol.iterator](): Iterator<Any> {
    return Object.values(this).values();
  }

  __eq__(other: unknown): boolean {
    return other instanceof Fields && eq(Object.entries(this), Object.entries(other));
  }

  __hash__(): string {
    return partSlot(toTuple(this));
  }

  __repr__(): string {
    return fieldsRepr("Row", Object.entries(this));
  }
}

/** An element with named fields. */
export type Row<T = Record<string, Any>> = Fields & T;

/** An element with named fields: `Row({ fruit: "pear", quantity: 2 })`. */
export function Row<T extends object = Record<string, Any>>(fields?: T): Row<T> {
  return Object.assign(new Fields(), fields);
}
