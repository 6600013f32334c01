import { isFloat } from "../../../../model";
import type { ReflectedType } from "../../reflection";
import { Instant } from "../../stdlib/joda/instant";
import { JavaMap } from "../../stdlib/util/abstract-map";
import { JavaSet } from "../../stdlib/util/abstract-set";
import { factsOf, UNKNOWN_TYPE } from "../reflection/noted";
import { KV } from "../values/kv";
import {
  ANY,
  composed,
  DOUBLES,
  encoding,
  encodingText,
  includes,
  isKnown,
  isLack,
  STRINGS,
  type Encoding,
  type Inferred,
  type Lack,
} from "./encoding";
import type { Registry } from "./registry";

// `Create` cannot see its type argument, so it looks at the values. The declared type only tells
// apart what is alike in JavaScript, such as an Integer and a Long, or a list and an array.

const MOST_ELEMENTS = 500;
const MOST_ITEMS = 20;

const WITH_CODER = "name the coder with .withCoder(…)";

export const MIXED_CLASSES: Lack = {
  reason: "its elements are not all of the same class",
  cure: `Give them all one type, as in 1L and 2L or 1.0 and 2.5, or ${WITH_CODER}.`,
};

/** The first of many elements, and others from all over the list. */
export function sampleOf<T>(elements: T[]): T[] {
  const step = Math.ceil(elements.length / MOST_ELEMENTS);
  const sample = elements.slice(0, MOST_ELEMENTS);
  for (let index = MOST_ELEMENTS; index < elements.length; index += step) {
    sample.push(elements[index]);
  }
  return sample;
}

export function inferFromValues(
  values: unknown[],
  declared: ReflectedType,
  registry: Registry,
): Inferred {
  const present = values.filter((value) => value !== null);
  if (new Set(present.map(classOf)).size > 1) {
    return MIXED_CLASSES;
  }
  // Only among values of a generic class does a null count, as one of the class Void.
  const isGeneric = present[0] instanceof KV || Array.isArray(present[0]);
  return forAll(isGeneric || present.length === 0 ? values : present, declared, registry);
}

function classOf(value: unknown): unknown {
  if (value instanceof Number) {
    return "number";
  }
  return (typeof value === "object" && factsOf(value!)?.type.name) || typeof value;
}

function forAll(values: unknown[], declared: ReflectedType, registry: Registry): Inferred {
  if (values.length === 0) {
    return {
      reason: "one of its elements holds an empty collection, which shows no type",
      cure: `Fill it, or ${WITH_CODER}.`,
    };
  }
  const all = values.map((value) => forValue(value, declared, registry));
  const lack = all.find(isLack);
  if (lack) {
    return lack;
  }
  const coders = all as Encoding[];
  const texts = [...new Set(coders.map(encodingText))];
  const isUnsure = coders.some((coder) => includes(coder, (part) => !isKnown(part)));
  if (texts.length === 1) {
    return coders[0];
  }
  // Without types, a whole number may be a Double as well as an Integer.
  if (isUnsure || new Set(texts.map((text) => text.replace(/Double/g, "VarInt"))).size === 1) {
    return ANY;
  }
  return {
    reason: `its elements need different coders, ${texts[0]} and ${texts[1]}`,
    cure: texts.join().includes("VoidCoder")
      ? `A null has no class to go by: ${WITH_CODER}, with NullableCoder.of(…) for that part.`
      : MIXED_CLASSES.cure,
  };
}

function forValue(value: unknown, declared: ReflectedType, registry: Registry): Inferred {
  const named = declared.kind === "class" ? declared : undefined;
  const [first = UNKNOWN_TYPE, second = UNKNOWN_TYPE] = named?.args ?? [];
  if (value === null) {
    return encoding("VoidCoder");
  }
  if (value instanceof KV) {
    const key = forValue(value.key, first, registry);
    return composed("KvCoder", key, forValue(value.value, second, registry));
  }
  if (typeof value !== "object" || value instanceof Number) {
    const isExact = named && /^(Byte|Short|Character|Integer|Long|Float|Double)$/.test(named.name);
    return isExact ? registry.forType(named) : forPrimitive(value);
  }
  if (Array.isArray(value) && named?.name.endsWith("[]")) {
    return registry.forType(named);
  }
  if ((Array.isArray(value) && named?.args.length) || value instanceof JavaSet) {
    const items = forAll([...value].slice(0, MOST_ITEMS), first, registry);
    return composed(Array.isArray(value) ? "ListCoder" : "SetCoder", items);
  }
  if (value instanceof JavaMap) {
    return {
      reason: "it finds none for the entries of a Map",
      cure: "Add .withCoder(MapCoder.of(…)).",
    };
  }
  const type = factsOf(value)?.type;
  if (type) {
    return registry.forElements({ ...type, args: [] });
  }
  return value instanceof Instant ? encoding("InstantCoder") : ANY;
}

function forPrimitive(value: unknown): Encoding {
  if (typeof value === "string") {
    return STRINGS;
  }
  if (typeof value === "boolean") {
    return encoding("BooleanCoder");
  }
  return isFloat(value) ? DOUBLES : typeof value === "number" ? encoding("VarIntCoder") : ANY;
}
