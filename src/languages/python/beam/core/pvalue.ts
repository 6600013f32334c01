import * as model from "../../../../model";
import { eq } from "../../stdlib/language/compare";
import { dict, type Dict } from "../../stdlib/language/dict";
import { partSlot } from "../../stdlib/language/hashing";
import { PYTHON_NAME, type Any } from "../../stdlib/language/protocol";
import { fieldsRepr } from "../../stdlib/language/repr";
import { toTuple } from "../../stdlib/language/tuple";
import { defaultdict } from "../../stdlib/modules/collections";
import { Routed, SideInput } from "./element";
import { collectionOf, type PCollection } from "./pipeline";

/** Passes a collection's only element to a function, after its main argument. */
export function AsSingleton<T>(input: PCollection<T>, default_value?: T): SideInput<T> {
  const whenEmpty = default_value === undefined ? undefined : () => default_value;
  return new SideInput(model.singletonView(collectionOf(input), whenEmpty));
}

/** Passes all of a collection's elements to a function, as a list. */
export function AsList<T>(input: PCollection<T>): SideInput<T[]> {
  return new SideInput(model.listView(collectionOf(input)));
}

/** Passes all of a collection's elements to a function, to loop over. */
export const AsIter: <T>(input: PCollection<T>) => SideInput<Iterable<T>> = AsList;

/** Passes a collection of pairs to a function, as a dict. Each key should occur once. */
export function AsDict(input: PCollection): SideInput<Dict> {
  return new SideInput(model.convertView(model.listView(collectionOf(input)), dict));
}

/** Passes a collection of pairs to a function, as a dict from each key to all its values. */
export function AsMultiMap(input: PCollection): SideInput<Dict> {
  const view = model.multimapView(collectionOf(input));
  return new SideInput(model.convertView(view, (lookup) => defaultdict(() => [], lookup)));
}

class Tagged extends Routed {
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
