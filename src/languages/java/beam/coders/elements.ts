import { host, type ElementCoder } from "../../../../model";
import type { JavaMap } from "../../stdlib/util/abstract-map";
import { reject } from "../core/rejection";
import { copyOf } from "../serialization/copy";
import { findUnserializable } from "../serialization/unserializable";
import { KV } from "../values/kv";
import { TimestampedValue } from "../values/timestamped-value";
import { holdsItems, includes, isKnown, UNTYPED, type Encoding } from "./encoding";
import { STANDARD_CODERS } from "./registry";

/** Only so much of one element is looked at. */
const MOST_ITEMS = 50;
const MOST_OBJECTS = 100;

const ENCODED_CLASSES = new Map(Array.from(STANDARD_CODERS, ([type, coder]) => [coder, type]));

/** These write a null as any other value, or are not known to refuse one. */
const TAKES_NULL = /^(Nullable|Void|Serializable|Optional)Coder$/;

/** What the runner must do for a coder, if anything. */
export function elementCoder(coder: Encoding): ElementCoder | undefined {
  const losesFields = includes(
    coder,
    ({ name, subject }) => name === "SerializableCoder" && subject?.hasTransient === true,
  );
  return isKnown(coder) || coder === UNTYPED
    ? { verify: (element) => verify(element, coder), recode: losesFields ? copyOf : undefined }
    : undefined;
}

/** Rejects a value that the coder could not write. `place` says which part of the element it is. */
export function verify(value: unknown, coder: Encoding, place = "an element"): void {
  const [first, second] = coder.parts;
  if (value === null) {
    verifyNull(coder, place);
  } else if (coder.name === "NullableCoder") {
    verify(value, first, place);
  } else if (value instanceof KV && (second || coder === UNTYPED)) {
    verify(value.key, first ?? coder, "the key of a KV");
    verify(value.value, second ?? coder, "the value of a KV");
  } else if (holdsItems(coder) && typeof value === "object" && Symbol.iterator in value) {
    firstOf(value as Iterable<unknown>).forEach((item) => verify(item, first, "a list's item"));
  } else if (coder.name === "MapCoder") {
    for (const [key, item] of firstOf(value as JavaMap<unknown, unknown>)) {
      verify(key, first, "a map's key");
      verify(item, second, "a map's value");
    }
  } else if (value instanceof TimestampedValue && first) {
    verify(value.value, first, place);
  } else if (coder.name === "SerializableCoder") {
    verifySerializable(value);
  } else if (coder.name === "SchemaCoder") {
    verifyFields(value as Record<string, unknown>, coder);
  }
}

function verifyNull(coder: Encoding, place: string): void {
  if (coder === UNTYPED) {
    host().warn({
      message: `Real Beam would fail here with a CoderException, unless it is given a NullableCoder: ${place} is null.`,
      hint: "Emit nothing, or a value that stands for none.",
    });
  } else if (isKnown(coder) && !TAKES_NULL.test(coder.name)) {
    const type = coder.subject?.name ?? ENCODED_CLASSES.get(coder.name) ?? "value";
    reject(coder.name === "SchemaCoder" ? "IllegalStateException" : "CoderException", {
      message: `cannot encode a null ${type}. Here ${place} is null, and a ${coder.name} has no bytes for that.`,
      hint: "Leave it out, or use a value that stands for none. To keep nulls, set a coder that has NullableCoder.of(…) around that part.",
    });
  }
}

function verifySerializable(value: unknown): void {
  const found = findUnserializable(value, MOST_OBJECTS);
  if (found) {
    reject("NotSerializableException", {
      message: `${found.name}. This element cannot be turned into bytes, since ${found.reason}.`,
      hint: found.cure,
    });
  }
}

function verifyFields(value: Record<string, unknown>, { subject }: Encoding): void {
  const empty = subject?.schema?.find(
    ({ name, isNullable }) => !isNullable && value[name] === null,
  );
  if (empty) {
    reject("RuntimeException", {
      message: `Null value set on non-nullable field ${empty.name} of ${subject!.name}: its schema allows none there.`,
      hint: "Give the field a value.",
    });
  }
}

function firstOf<T>(items: Iterable<T>): T[] {
  return (Array.isArray(items) ? items : Array.from(items)).slice(0, MOST_ITEMS);
}
