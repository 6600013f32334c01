import { isNumber } from "../../../../model/values/float";
import { TypeError } from "./errors";
import { identity, isRecord, special, typeName } from "./protocol";
import { isList, Tuple } from "./tuple";

/** Starts the slot of every object, so that no object shares a slot with a string. */
const OBJECT_MARK = "\0";

/**
 * A primitive that is the same for two keys exactly when a dict takes them for one. This is not
 * the runner's equality: here `1`, `1.0` and `True` are one key, and two plain instances never are.
 */
export function slotOf(key: unknown): unknown {
  if (typeof key === "string") {
    return key.startsWith(OBJECT_MARK) ? OBJECT_MARK + key : key;
  }
  if (typeof key === "boolean" || isNumber(key)) {
    return Number(key);
  }
  return typeof key === "object" && key !== null ? OBJECT_MARK + objectSlot(key) : (key ?? null);
}

function objectSlot(key: object): string {
  const hashed = special(key, "__hash__");
  if (hashed) {
    return `${typeName(key)}#${partSlot(hashed())}`;
  }
  if (key instanceof Tuple) {
    return `(${key.map(partSlot)})`;
  }
  if (isList(key) || isRecord(key) || special(key, "__eq__")) {
    throw new TypeError(`unhashable type: '${typeName(key)}'`);
  }
  return `@${identity(key)}`;
}

/** A slot as text, for use inside another. */
export function partSlot(part: unknown): string {
  const slot = slotOf(part);
  return typeof slot === "string" ? `${slot.length}"${slot}` : String(slot);
}
