import type { ReflectedClass, ReflectedType } from "../../reflection";
import { reject } from "../core/rejection";
import { typeText } from "../reflection/noted";
import {
  ANY,
  encoding,
  encodingText,
  includes,
  isKnown,
  isLack,
  type Encoding,
  type Inferred,
  type Lack,
} from "./encoding";

/** The coders that every registry has. `Character`, `Short` and `Collection` are not among them. */
export const STANDARD_CODERS: ReadonlyMap<string, string> = new Map([
  ["String", "StringUtf8Coder"],
  ["Integer", "VarIntCoder"],
  ["Long", "VarLongCoder"],
  ["byte[]", "ByteArrayCoder"],
  ["KV", "KvCoder"],
  ...`Boolean Byte Float Double Void Instant IntervalWindow
      Optional Iterable List Set Map TimestampedValue`
    .split(/\s+/)
    .map((name) => [name, `${name}Coder`] as const),
]);

const SET_CODER = "call .setCoder(…) on the step's output";

/** The coders that a step's input shows its types to have, by the text of each type. */
export type Bindings = Map<string, Encoding[]>;

/** Matches a function's input type with the coder of its input, part by part. */
export function bindingsOf(type: ReflectedType, coder: Encoding, found?: Bindings): Bindings {
  const bindings: Bindings = found ?? new Map();
  const args = type.kind === "class" ? type.args : [];
  if (args.length === 0 || args.length === coder.parts.length || !isKnown(coder)) {
    bindings.set(typeText(type), [...(bindings.get(typeText(type)) ?? []), coder]);
    args.forEach((arg, index) => bindingsOf(arg, coder.parts[index] ?? coder, bindings));
  }
  return bindings;
}

/** Finds coders for types, as Beam's `CoderRegistry` does. */
export class Registry {
  /** By the name of the class. */
  readonly registered: Map<string, Encoding> = new Map();

  /** For a collection's own type, a schema comes before all other coders. */
  forElements(type: ReflectedType, bindings?: Bindings): Inferred {
    if (type.kind === "class" && type.schema) {
      return { ...encoding("SchemaCoder"), subject: type };
    }
    const bound = this.forType(type, bindings);
    return isLack(bound) && bindings ? this.forType(type) : bound;
  }

  forType(type: ReflectedType, bindings?: Bindings): Inferred {
    if (type.kind === "unknown") {
      return ANY;
    }
    if (type.kind === "class" && type.name === "Row" && !type.isOwn) {
      return {
        reason: "a Row has no coder until its schema is known",
        cure: "Call .setRowSchema(schema) on the step's output.",
      };
    }
    const bound = bindings?.get(typeText(type));
    if (bound?.some((each) => includes(each, (part) => !isKnown(part)))) {
      return bound.length === 1 ? bound[0] : ANY;
    }
    if (bound?.every((each) => encodingText(each) === encodingText(bound[0]))) {
      return bound[0];
    }
    if (type.kind === "variable") {
      return type.isSerializable ? encoding("SerializableCoder") : erased(type.name);
    }
    const parts = type.args.map((arg) => this.forType(arg, bindings));
    return parts.find(isLack) ?? this.#forClass(type, parts as Encoding[]);
  }

  #forClass(type: ReflectedClass, parts: Encoding[]): Inferred {
    const registered = this.registered.get(type.name);
    const standard = type.isOwn ? undefined : STANDARD_CODERS.get(type.name);
    if (registered) {
      return registered;
    }
    if (standard && type.isRaw) {
      reject("IllegalStateException", {
        message: `Beam cannot make a ${standard} from the class ${type.name} alone, without the types inside it.`,
        hint: "Name them too, as in TypeDescriptors.kvs(TypeDescriptors.strings(), TypeDescriptors.integers()) or TypeDescriptors.lists(…).",
      });
      return ANY;
    }
    if (standard) {
      return encoding(standard, ...parts);
    }
    const name = type.defaultCoder ?? (type.isSerializable ? "SerializableCoder" : undefined);
    return name ? { ...encoding(name), subject: type } : lackFor(type);
  }
}

export function erased(variable: string): Lack {
  return {
    reason: `Java erases the type ${variable} before the program runs, so Beam cannot see what it stands for`,
    cure: `Name the real type where the class is declared, or ${SET_CODER}.`,
  };
}

function lackFor({ name, isOwn, schema }: ReflectedClass): Lack {
  if (schema) {
    return {
      reason: `the schema of ${name} gives a coder only where ${name} is the whole element`,
      cure: `Let ${name} implement Serializable too, or ${SET_CODER}.`,
    };
  }
  return {
    reason: `Beam turns elements into bytes between steps, and knows no way to do so for ${name}`,
    cure: isOwn
      ? `Let ${name} implement Serializable, or mark it @DefaultSchema(JavaFieldSchema.class).`
      : `Use a type that has a coder, such as String, KV or List, or ${SET_CODER}.`,
  };
}
