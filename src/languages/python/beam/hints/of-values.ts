import { ANY, hint, NONE, type Hint } from "../../reflection";
import { Dict } from "../../stdlib/language/dict";
import { nameOf, PYTHON_NAME, typeName, type Any } from "../../stdlib/language/protocol";
import { TIMESTAMPED, union, UNSEEN } from "./hint";

const MOST_ELEMENTS = 200;
const MOST_ITEMS = 50;
const MOST_LEVELS = 4;

/** The type that `Create` gives its elements. Of a large input, it looks at the first few. */
export function hintOfElements(elements: unknown[]): Hint {
  const seen = elements.slice(0, MOST_ELEMENTS).map((element) => hintOfValue(element));
  return union(elements.length > MOST_ELEMENTS ? [...seen, UNSEEN] : seen);
}

/** The type that the SDK takes a value to have. */
export function hintOfValue(value: Any, levels = MOST_LEVELS): Hint {
  const name = typeName(value);
  const ofItem = (item: unknown): Hint => (levels > 0 ? hintOfValue(item, levels - 1) : ANY);
  const ofItems = (items: Iterable<unknown>, size: number): Hint =>
    size > MOST_ITEMS ? ANY : union(Array.from(items, ofItem));
  switch (name) {
    case "NoneType":
      return NONE;
    case TIMESTAMPED.name:
      return levels === MOST_LEVELS ? TIMESTAMPED : ANY;
    case "int":
    case "float":
    case "str":
    case "bool":
    case "bytes":
    case "Row":
      return hint(name);
    case "tuple":
      return value.length > MOST_ITEMS ? ANY : hint(name, ...value.map(ofItem));
    case "list":
      return hint(name, ofItems(value, value.length));
    case "set":
    case "frozenset":
      return hint(name, ofItems(value, value.__len__()));
    case "dict":
      return value instanceof Dict && value.__len__() <= MOST_ITEMS
        ? hint(name, ofItems(value, 0), ofItems(value.values(), 0))
        : hint(name, ANY, ANY);
    default:
      return hintOfInstance(value);
  }
}

function hintOfInstance(value: Any): Hint {
  const type = typeof value === "object" ? value.constructor : undefined;
  // What has `as_dict` becomes a row.
  if (typeof type !== "function" || Object.hasOwn(type, PYTHON_NAME) || "as_dict" in value) {
    return ANY;
  }
  const lineage: string[] = [];
  for (let base = type; base.prototype; base = Object.getPrototypeOf(base)) {
    lineage.push(nameOf(base));
  }
  const isLibraryIterable = Symbol.iterator in value && !Array.isArray(value);
  return isLibraryIterable ? ANY : { name: lineage[0], lineage };
}
