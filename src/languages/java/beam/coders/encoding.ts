import type { ReflectedClass } from "../../reflection";

/** A coder, as far as its rules go: nothing is really encoded. */
export interface Encoding {
  /** The coder's class, such as `KvCoder`. */
  name: string;
  parts: Encoding[];
  /** The class that a `SerializableCoder`, an `AvroCoder` or a `SchemaCoder` is for. */
  subject?: ReflectedClass;
}

/** Why no coder can be inferred. */
export interface Lack {
  reason: string;
  cure: string;
}

export type Inferred = Encoding | Lack;

export function isLack(inferred: Inferred): inferred is Lack {
  return "reason" in inferred;
}

export function encoding(name: string, ...parts: Encoding[]): Encoding {
  return { name, parts };
}

/** Stands for a coder that is not known here. It breaks no rule. */
export const ANY: Encoding = encoding("Coder");
/** For the output of a function in TypeScript, whose types are gone by the time that it runs. */
export const UNTYPED: Encoding = encoding("Coder");

export const STRINGS: Encoding = encoding("StringUtf8Coder");
export const LONGS: Encoding = encoding("VarLongCoder");
export const DOUBLES: Encoding = encoding("DoubleCoder");

export function isKnown({ name }: Encoding): boolean {
  return name !== ANY.name;
}

/** The coder with these parts, or the reason why one of them is lacking. */
export function composed(name: string, ...parts: Inferred[]): Inferred {
  return parts.find(isLack) ?? encoding(name, ...(parts as Encoding[]));
}

export function pairs(key: Encoding, value: Encoding): Encoding {
  return encoding("KvCoder", key, value);
}

export function keysOf({ name, parts }: Encoding): Encoding {
  return name === "KvCoder" ? parts[0] : ANY;
}

export function valuesOf({ name, parts }: Encoding): Encoding {
  return name === "KvCoder" ? parts[1] : ANY;
}

export function holdsItems({ name }: Encoding): boolean {
  return /^(List|Iterable|Set)Coder$/.test(name);
}

export function itemsOf(whole: Encoding): Encoding {
  return holdsItems(whole) ? whole.parts[0] : ANY;
}

/** As Beam prints it: `KvCoder(StringUtf8Coder, SerializableCoder(Boat))`. */
export function encodingText({ name, parts, subject }: Encoding): string {
  const inner = subject ? [subject.name] : parts.map(encodingText);
  return inner.length > 0 ? `${name}(${inner.join(", ")})` : name;
}

/** Whether a part of the coder, or the whole, passes a test. */
export function includes(whole: Encoding, test: (part: Encoding) => boolean): boolean {
  return test(whole) || whole.parts.some((part) => includes(part, test));
}
