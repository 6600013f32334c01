import type { ReflectedType } from "../../reflection";
import { reject } from "../core/rejection";
import { encodingText, isKnown, keysOf, type Encoding } from "./encoding";

// A runner compares keys by their bytes, so equal keys must always be written alike.

const FRACTIONS = "Use a String or a whole number, such as cents or the number of a range.";

interface Flaw {
  reason: string;
  cure: string;
}

/** For a step that groups its pairs by key. */
export function requireGroupable(input: Encoding): void {
  if (isKnown(input) && input.name !== "KvCoder") {
    reject("IllegalStateException", {
      message: `GroupByKey requires its input to use KvCoder, but this input has ${encodingText(input)}.`,
      hint: "Give it pairs, with a KvCoder outermost.",
    });
  }
  requireDeterministic(keysOf(input));
}

export function requireDeterministic(key: Encoding): void {
  const flaw = flawOf(key);
  if (flaw) {
    reject("IllegalStateException", {
      message: `the keyCoder of a GroupByKey must be deterministic. This step ${explain(key, flaw)}`,
      hint: flaw.cure,
    });
  }
}

/** For a step that keeps state or timers for each key. */
export function requireKeysForState(input: Encoding): void {
  if (isKnown(input) && input.name !== "KvCoder") {
    reject("IllegalArgumentException", {
      message: `ParDo requires its input to use KvCoder in order to use state and timers. They are kept for each key, and this input has ${encodingText(input)}.`,
      hint: "Give each element a key first, with WithKeys or by mapping it to KV.of(key, value).",
    });
  }
  const flaw = flawOf(keysOf(input));
  if (flaw) {
    reject("IllegalArgumentException", {
      message: `ParDo requires a deterministic key coder in order to use state and timers. This step ${explain(keysOf(input), flaw)}`,
      hint: flaw.cure,
    });
  }
}

function explain(key: Encoding, { reason }: Flaw): string {
  return `compares keys by their bytes, and with ${encodingText(key)} equal keys may differ in those: ${reason}.`;
}

function flawOf({ name, parts, subject }: Encoding): Flaw | undefined {
  switch (name) {
    case "DoubleCoder":
    case "FloatCoder":
      return { reason: "a fraction can be written in several ways", cure: FRACTIONS };
    case "SetCoder":
    case "MapCoder":
      return {
        reason: "sets and maps have no fixed order",
        cure: "Use a sorted List, or join the sorted items into a String.",
      };
    case "SerializableCoder":
      return {
        reason: "Java's serialization does not promise the same bytes each time",
        cure: subject?.isEnum
          ? "Use the constant's name() as the key."
          : subject?.isOwn
            ? "Use a String, a whole number or a KV of them as the key, or give the class @DefaultSchema(JavaFieldSchema.class), equals and hashCode."
            : "Turn the key into a String or a whole number first.",
      };
    case "SchemaCoder": {
      const field = subject?.schema?.find(({ type }) => isUnsteady(type));
      return (
        field && { reason: `its field ${field.name} holds a fraction or a map`, cure: FRACTIONS }
      );
    }
    default:
      return parts.map(flawOf).find(Boolean);
  }
}

function isUnsteady(type: ReflectedType): boolean {
  if (type.kind !== "class") {
    return false;
  }
  const inner = [...type.args, ...(type.schema ?? []).map((field) => field.type)];
  return /^(Double|Float|Map)$/.test(type.name) || inner.some(isUnsteady);
}
