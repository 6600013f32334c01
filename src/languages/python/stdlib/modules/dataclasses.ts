import { dict, type Dict } from "../language/dict";
import type { Any } from "../language/protocol";
import { toTuple } from "../language/tuple";
import { copy } from "./copy";

/** A dataclass's fields, as a dict. */
export function asdict(instance: object): Dict {
  return dict(Object.entries(instance));
}

/** A dataclass's fields, as a tuple. */
export function astuple(instance: object): Any[] {
  return toTuple(Object.values(instance));
}

/** A copy of a dataclass with some fields changed. */
export function replace<T extends object>(instance: T, changes: Partial<T> = {}): T {
  return Object.assign(copy(instance), changes);
}
