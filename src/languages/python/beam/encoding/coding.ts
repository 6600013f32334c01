import * as model from "../../../../model";
import { type Hint } from "../../reflection";
import { Bytes } from "../../stdlib/language/bytes";
import { bool } from "../../stdlib/language/compare";
import { dict, Dict } from "../../stdlib/language/dict";
import { isNumeric, narrow } from "../../stdlib/language/numbers";
import { isRecord, typeName, type Any } from "../../stdlib/language/protocol";
import { repr } from "../../stdlib/language/repr";
import { toTuple, Tuple } from "../../stdlib/language/tuple";
import { breaksRule, type ErrorName } from "../core/rules";
import { hasDeclaredPart, textOf } from "../hints/hint";
import { isEncodedAsRow } from "../hints/reflected";
import { verifyPicklable } from "./pickling";

// A type picks a coder, which trusts it. Nothing is encoded here: values are only refused, or
// changed into what would be read back.

const MOST_ITEMS_MEASURED = 20;
const INT_LIMIT = 2n ** 63n;

/** Reports an element on which measuring its encoded size fails, as it does for any output. */
export function verifyElement(element: unknown, type: Hint): void {
  new Coding(type, true).pass(element, type);
}

/** What sending an element does to it. Absent if the type is known to fit the values. */
export function recoderFor(type: Hint): ((element: unknown) => Any) | undefined {
  if (!hasDeclaredPart(type)) {
    return undefined;
  }
  const coding = new Coding(type, false);
  const isKept = keptAsItIs(type);
  return (element) => (isKept(element) ? element : coding.pass(element, type));
}

/** A quick test for the usual case, in which a value is just what its type says. */
function keptAsItIs({ name, args = [] }: Hint): (value: Any) => boolean {
  const parts = args.map(keptAsItIs);
  switch (name) {
    case "Any":
      return () => true;
    case "int":
      return Number.isSafeInteger;
    case "float":
      return model.isFloat;
    case "str":
      return (value) => typeof value === "string";
    case "tuple":
      return (value) =>
        value?.constructor === Tuple &&
        value.length === parts.length &&
        parts.every((isKept, at) => isKept(value[at]));
    default:
      return () => false;
  }
}

class Coding {
  constructor(
    private readonly whole: Hint,
    private readonly onlyMeasures: boolean,
  ) {}

  pass(value: Any, type: Hint): unknown {
    switch (type.name) {
      case "int":
        return this.int(value, type);
      case "float":
        return this.float(value, type);
      case "bool":
        return bool(value);
      case "str":
        return typeof value === "string" ? value : this.refuse("AttributeError", value, type);
      case "bytes":
        return value instanceof Bytes ? value : this.refuse("TypeError", value, type);
      case "tuple":
        return this.tuple(value, type);
      case "list":
      case "Iterable":
        return this.list(value, type);
      case "dict":
        return this.dict(value, type);
      default:
        return this.other(value, type);
    }
  }

  private int(value: Any, type: Hint): unknown {
    if (typeof value === "bigint" && (value >= INT_LIMIT || value < -INT_LIMIT)) {
      const message = `${value} is too large for the coder of int, which holds 64 bits.`;
      breaksRule("OverflowError", message, "Pass it on as a string or a float.");
    }
    if (typeof value === "bigint" || Number.isSafeInteger(value)) {
      return value;
    }
    return isNumeric(value) && Number.isFinite(Number(value))
      ? narrow(BigInt(Math.trunc(Number(value))))
      : this.refuse("TypeError", value, type);
  }

  private float(value: Any, type: Hint): unknown {
    if (this.onlyMeasures) {
      return value;
    }
    return isNumeric(value) ? model.float(Number(value)) : this.refuse("TypeError", value, type);
  }

  private tuple(value: Any, type: Hint): unknown {
    const parts = type.args!;
    if (!isIterable(value)) {
      return this.refuse("TypeError", value, type);
    }
    if (isSpentByReading(value)) {
      return value;
    }
    const items = [...value];
    if (this.onlyMeasures ? items.length < parts.length : items.length !== parts.length) {
      return this.refuse(this.onlyMeasures ? "IndexError" : "ValueError", value, type);
    }
    return toTuple(parts.map((part, at) => this.pass(items[at], part)));
  }

  private list(value: Any, type: Hint): unknown {
    if (!isIterable(value)) {
      return this.refuse("TypeError", value, type);
    }
    return this.itemsOf(value).map((item) => this.pass(item, type.args![0]));
  }

  private dict(value: Any, type: Hint): unknown {
    if (!(value instanceof Dict)) {
      return isRecord(value) ? value : this.refuse("AttributeError", value, type);
    }
    const [keys, values] = type.args!;
    const entries = this.itemsOf(value).map((key) => [
      this.pass(key, keys),
      this.pass(value.get(key), values),
    ]);
    return this.onlyMeasures ? value : dict(entries);
  }

  /** A row has a coder for each field, and an optional type that of its other half. All else is pickled as it is. */
  private other(value: Any, { name, args, fields }: Hint): unknown {
    if (fields && Array.isArray(value) && isEncodedAsRow(value)) {
      const items = fields.map((field, at) => this.pass(value[at], field));
      return Reflect.construct(value.constructor, items);
    }
    const present = name === "Union" ? args!.filter((member) => member.name !== "None") : [];
    if (present.length === 1) {
      return value === null || value === undefined ? null : this.pass(value, present[0]);
    }
    if (this.onlyMeasures) {
      verifyPicklable(value);
    }
    return value;
  }

  private itemsOf(items: Iterable<unknown>): unknown[] {
    if (!this.onlyMeasures) {
      return [...items];
    }
    return isSpentByReading(items) ? [] : firstOf(items, MOST_ITEMS_MEASURED);
  }

  private refuse(error: ErrorName, value: unknown, type: Hint): unknown {
    const within = type === this.whole ? "" : `, within ${textOf(this.whole)}`;
    breaksRule(
      error,
      `Beam encodes this value as ${textOf(type)}${within}, but it is the ${typeName(value)} ${repr(value)}.`,
      "The type picks a coder, which trusts it. It comes from a hint, or else from the code outside except clauses. Convert the value, or declare the right type, as in with_output_types(Optional[int]).",
    );
    return value;
  }
}

function isIterable(value: Any): boolean {
  return typeof value?.[Symbol.iterator] === "function";
}

function isSpentByReading(items: Any): boolean {
  return typeof items.next === "function";
}

function firstOf(items: Iterable<unknown>, count: number): unknown[] {
  const first: unknown[] = [];
  for (const item of items) {
    if (first.push(item) === count) {
      break;
    }
  }
  return first;
}
