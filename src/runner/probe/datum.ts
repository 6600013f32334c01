import { COMPARED_BY, float, isFloat, type ComparedBy, type Dialect } from "../../model";
import type { Datum } from "../../model/observation";

const DEEPEST = 12;

/** How the SDKs print an object that has no printed form of its own. */
const BY_IDENTITY = /@[\da-f]+$|0x[\da-f]+|^\[object /;

/** Describes elements with their types. */
export class Describer {
  /** An SDK that prints `5.0` as `5` does not mark every whole float as one. */
  readonly #marksFloats: boolean;

  constructor(private readonly dialect: Dialect) {
    this.#marksFloats = dialect.format(float(1)) === "1.0";
  }

  /** Never throws, though the learner's own `toString` may. */
  show(element: unknown): string {
    try {
      return this.dialect.format(element);
    } catch {
      return "(cannot be printed)";
    }
  }

  describe(value: unknown, depth = 0): Datum {
    if (typeof value === "string") return { kind: "text", text: value };
    if (typeof value === "bigint") return { kind: "int", text: String(value) };
    if (typeof value === "number" || value instanceof Number) return this.#number(value);
    if (typeof value !== "object" || value === null || depth > DEEPEST) return this.#opaque(value);

    const all = (parts: Iterable<unknown>): Datum[] =>
      Array.from(parts, (part) => this.describe(part, depth + 1));
    if (Array.isArray(value)) {
      return { kind: value.constructor === Array ? "list" : "tuple", parts: all(value) };
    }
    if (value instanceof Set) return { kind: "set", parts: all(value) };
    if (value instanceof Map) {
      const parts = Array.from(value, (entry): Datum => ({ kind: "tuple", parts: all(entry) }));
      return { kind: "set", parts };
    }
    const { pairs } = this.dialect;
    if (pairs.is(value) && Object.keys(value).length === 2) {
      return { kind: "tuple", parts: all([pairs.key(value), pairs.value(value)]) };
    }
    if (COMPARED_BY in value) return this.describe((value as ComparedBy)[COMPARED_BY](), depth + 1);

    const record: Datum = {
      kind: "record",
      parts: all(Object.values(value)),
      names: Object.keys(value),
    };
    return value.constructor === Object ? record : this.#instance(value, record);
  }

  #number(value: number | object): Datum {
    const plain = Number(value);
    const isMarked = this.#marksFloats && isFloat(value);
    return { kind: isMarked || !Number.isInteger(plain) ? "float" : "int", text: String(plain) };
  }

  /** A class that prints something other than its fields, as an instant does, is what it prints. */
  #instance(value: object, record: Datum): Datum {
    const text = this.show(value);
    const texts = textsIn(record);
    const showsFields = texts.length > 0 && texts.every((each) => text.includes(each));
    return showsFields || BY_IDENTITY.test(text) ? record : { kind: "other", text };
  }

  #opaque(value: unknown): Datum {
    return { kind: "other", text: this.show(value) };
  }
}

export function textsIn(datum: Datum): string[] {
  return "parts" in datum ? datum.parts.flatMap(textsIn) : [datum.text];
}
