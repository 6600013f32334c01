import type { Any } from "./protocol";

/** A dataclass says under this static key whether it is frozen. */
export const DATACLASS_KIND = Symbol("dataclassKind");

/** What kind of dataclass a value is an instance of, if any. */
export function dataclassKind(value: Any): "frozen" | "changeable" | undefined {
  return value?.constructor?.[DATACLASS_KIND];
}
