import { host, valuesEqual } from "../../../../model";
import type { GoType } from "../../stdlib/language/go-type";
import { isNil } from "../../stdlib/language/maps";
import { nil } from "../../stdlib/language/panics";
import { newPointer, Pointer } from "../../stdlib/language/structs";
import { isMap, memberType, Typed, typeOf, underlyingOf } from "../../stdlib/language/typed";
import { CoGBK, KV } from "../core/elements";
import { Counter, Distribution, Gauge } from "../core/measuring";

type Members = Record<string, unknown>;

/** Hears of each field that held something, and arrives as its zero value. */
type OnLost = (field: string) => void;

const METRICS = [Counter, Distribution, Gauge];

/** A library's objects have coders of their own, and an interface's value is left alone. */
const SHARED = /\.|^\*?(any|error)$/;

/** A value as it is after being encoded and decoded: a copy, without its unexported fields. */
export function asReceived(value: unknown, onLost: OnLost, type?: GoType): unknown {
  if (typeof value !== "object" || value === null || value instanceof Typed) {
    return value;
  }
  const shape = type && underlyingOf(type);
  const inner = (part: unknown): unknown =>
    asReceived(part, onLost, shape && "element" in shape ? shape.element : undefined);
  if (Array.isArray(value)) {
    return value.length > 0 ? value.map(inner) : value;
  }
  if (isMap(value)) {
    const Kind = value.constructor as MapConstructor;
    return isNil(value) ? value : new Kind([...value].map(([key, item]) => [key, inner(item)]));
  }
  if (value instanceof Pointer) {
    return newPointer(inner(value.value));
  }
  if (value instanceof KV) {
    return new KV(inner(value.key), inner(value.value));
  }
  const isShared = value instanceof CoGBK || SHARED.test((type ?? typeOf(value))?.text ?? "any");
  return isShared ? value : structAsReceived(value as Members, onLost);
}

export function structAsReceived(struct: Members, onLost: OnLost): Members {
  const received = new (struct.constructor as new () => Members)();
  for (const [name, field] of Object.entries(struct)) {
    const type = memberType(struct, name);
    if (METRICS.some((kind) => field instanceof kind) && isExported(name)) {
      received[name] = nil; // All that a metric holds is unexported.
      onLost(name);
    } else if (isExported(name) || type?.text.replace("*", "") === name) {
      received[name] = asReceived(field, onLost, type);
    } else if (!isZero(field, received[name])) {
      onLost(name);
    }
  }
  return received;
}

export function isZero(field: unknown, zero: unknown): boolean {
  return isMap(field) ? field.size === 0 : valuesEqual(field, zero);
}

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

export function warnOfLostSetting(name: string): void {
  host().warn(
    isExported(name)
      ? {
          message: `The metric in the field "${name}" does not reach the workers.`,
          hint: "Keep it in a variable of the package, or make it in Setup.",
        }
      : {
          message: `The field "${name}" is not exported, so workers see only its zero value.`,
          hint: "Start its name with a capital letter, or set it in Setup.",
        },
  );
}
