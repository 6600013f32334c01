import { CollectionHandle } from "../../../../model";
import { DateTimeFormatter } from "../../stdlib/joda/date-time-format";
import { Enum } from "../../stdlib/lang/enum";
import { Matcher } from "../../stdlib/lang/pattern";
import { StringJoiner } from "../../stdlib/lang/strings";
import { PrintStream } from "../../stdlib/lang/system";
import { SetView } from "../../stdlib/util/abstract-set";
import { JavaIterator } from "../../stdlib/util/iterator";
import { Optional } from "../../stdlib/util/optional";
import { Stream } from "../../stdlib/util/stream";
import { StringTokenizer } from "../../stdlib/util/string-tokenizer";
import { closureOf, factsOf } from "../reflection/noted";
import { TimestampedValue } from "../values/timestamped-value";
import { BoundedWindow } from "../windowing/bounded-window";
import { isContainer } from "./copy";

/** What Java's serialization would stop at. */
export interface Unserializable {
  /** Its class. */
  name: string;
  /** How it is reached, as a clause. */
  reason: string;
  cure: string;
}

type Class = { prototype: object };

const MAKE_LATER =
  "Make it where it is used, or keep it in a transient field that a @Setup method fills, or in a static one.";

const LIBRARY_CLASSES: [kind: Class, name: string, cure: string][] = [
  [Optional, "Optional", "Hold the value itself, or null."],
  [SetView, "HashMap.KeySet", "Copy the view into a set of its own: new HashSet<>(view)."],
  [CollectionHandle, "PCollection", "To read another collection, pass it as a side input."],
  [Stream, "Stream", "Collect it into a List first."],
  [JavaIterator, "Iterator", "Hold the List itself."],
  [Matcher, "Matcher", "Hold the Pattern, and make a Matcher for each element."],
  [TimestampedValue, "TimestampedValue", "Hold its value and its timestamp apart."],
  [BoundedWindow, "IntervalWindow", "Hold its start and its end."],
  [DateTimeFormatter, "DateTimeFormatter", MAKE_LATER],
  [PrintStream, "PrintStream", MAKE_LATER],
  [StringJoiner, "StringJoiner", MAKE_LATER],
  [StringTokenizer, "StringTokenizer", MAKE_LATER],
];

/** For a class that builds on this module, and so cannot be named in it. */
export function neverSerialize(kind: Class, name: string, cure: string): void {
  LIBRARY_CLASSES.push([kind, name, cure]);
}

/** A value, and the last link that the program's author can see on the way to it. */
type Reached = [value: unknown, link: string, isOuter?: boolean];

/** Looks at up to `most` objects. The root is looked into even if its class is not known. */
export function findUnserializable(root: unknown, most = Infinity): Unserializable | undefined {
  const seen = new Set<unknown>();
  const queue: Reached[] = [[root, "it is"]];
  for (const [value, link, isOuter] of queue) {
    if (!isObject(value) || value instanceof Enum || seen.has(value)) {
      continue;
    }
    const found = objection(value, link, isOuter);
    if (found || seen.add(value).size >= most) {
      return found;
    }
    for (const reached of heldBy(value, link, value === root)) {
      if (isObject(reached[0])) {
        queue.push(reached);
      }
    }
  }
  return undefined;
}

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

function objection(value: object, link: string, isOuter?: boolean): Unserializable | undefined {
  const facts = factsOf(value);
  if (!facts) {
    const [, name, cure] =
      LIBRARY_CLASSES.find(([kind]) =>
        Object.prototype.isPrototypeOf.call(kind.prototype, value),
      ) ?? [];
    return name ? { name, reason: `${link} ${article(name)}`, cure: cure! } : undefined;
  }
  const { name, isSerializable } = facts.type;
  if (facts.unserializableOuter) {
    return outerObjection(facts.unserializableOuter, `${name} is an inner class, and so holds`);
  }
  if (isSerializable) {
    return undefined;
  }
  if (isOuter) {
    return outerObjection(name, link);
  }
  return facts.isLambda
    ? {
        name,
        reason: `${link} a lambda of the type ${name}, which is not Serializable`,
        cure: "Declare it as a SerializableFunction or a SerializableComparator, or call a static method.",
      }
    : {
        name,
        reason: `${link} ${article(name)}, which is not Serializable`,
        cure: `Let ${name} implement Serializable. If it cannot, keep it in a transient field that a @Setup method fills.`,
      };
}

function outerObjection(name: string, link: string): Unserializable {
  return {
    name,
    reason: `${link} the ${name} around it, which is not Serializable`,
    cure: "Declare a class as static, or create it in a static method. For a lambda, copy the field into a local variable first.",
  };
}

function* heldBy(value: object, link: string, isRoot: boolean): Iterable<Reached> {
  const facts = factsOf(value);
  const closure = closureOf(value);
  if (closure?.outer) {
    const why = facts?.isLambda ? "a lambda uses a member of" : "an anonymous or local class holds";
    yield [closure.outer, why, true];
  }
  for (const [name, held] of Object.entries(closure?.variables ?? {})) {
    yield [held, `the captured variable ${name} holds`];
  }
  if (isContainer(value)) {
    const isNative = value instanceof Map || value instanceof Set;
    for (const item of isNative ? value.values() : Object.values(value)) {
      yield [item, link === "it is" ? "it holds" : link];
    }
  } else if ((facts && !facts.isLambda) || isRoot) {
    const skipped = [
      ...(facts?.transient ?? []).map(([name]) => name),
      ...(facts?.unwritten ?? []),
    ];
    const owner = facts ? ` of ${facts.type.name}` : "";
    for (const [name, held] of Object.entries(value)) {
      if (!skipped.includes(name)) {
        yield [held, `the field ${name.replace(/_$/, "")}${owner} holds`];
      }
    }
  }
}

function article(name: string): string {
  return `${/^[AEIOU]/.test(name) ? "an" : "a"} ${name}`;
}
