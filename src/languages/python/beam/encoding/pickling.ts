import * as model from "../../../../model";
import type { Capture } from "../../reflection";
import { Dict, View } from "../../stdlib/language/dict";
import { Exception } from "../../stdlib/language/errors";
import { TextFile } from "../../stdlib/language/files";
import { isRecord, special, typeName, type Any } from "../../stdlib/language/protocol";
import { PySet } from "../../stdlib/language/set";
import { copy } from "../../stdlib/modules/copy";
import { Enum } from "../../stdlib/modules/enum";
import { Match } from "../../stdlib/modules/re";
import { PlainLock } from "../../stdlib/modules/lock";
import { PipelineOptions } from "../core/options";
import { PTransform } from "../core/ptransform";
import { breaksRule, type ErrorName } from "../core/rules";

// Workers get the program's functions, and elements of unknown types, as pickles.

/** A search looks at so many values, and a larger container is shared and not copied. */
const MOST_SEARCHED = 200;
const LARGEST_COPIED = 10_000;

const MAKE_IN_SETUP =
  "Each worker gets a copy of a step's function, with all that it uses. Make this in a DoFn's setup method, or write files with beam.io.WriteToText.";

/** Reports an element that Python's own pickler refuses. */
export function verifyPicklable(element: unknown): void {
  const culprit = search(element, (value) =>
    value instanceof TextFile
      ? value.state !== "inMemory"
      : value instanceof View || value instanceof Match || value instanceof PlainLock,
  );
  if (culprit) {
    const type = culprit instanceof View ? culprit.kind : typeName(culprit);
    breaksRule(
      "TypeError",
      `An element must be encoded to pass between workers, but Python cannot pickle a '${type}' object.`,
      culprit instanceof View
        ? "Make it a list first, with list(...)."
        : "Emit the plain values that you need of it, such as strings.",
    );
  }
}

/** Reports what the SDK's pickler for functions refuses in a value. `holder` says where it is. */
export function requireShippable(value: unknown, holder: string, error: ErrorName): void {
  const culprit = search(value, (part) =>
    part instanceof TextFile
      ? part.state === "writing" || part.state === "closed"
      : part instanceof Match,
  );
  if (culprit instanceof TextFile) {
    const file = culprit.state === "closed" ? "a closed file" : "a file that is open for writing";
    breaksRule(error, `Unable to pickle ${holder}, which is or holds ${file}.`, MAKE_IN_SETUP);
  } else if (culprit) {
    breaksRule(
      error,
      `Unable to pickle ${holder}, which is or holds a match.`,
      "Keep its text instead.",
    );
  }
}

/** The same for the variables that a function uses. */
export function requireShippableCaptures(captures: Capture[] = []): void {
  for (const { name, unpicklableType, read } of captures) {
    if (unpicklableType) {
      breaksRule(
        "RuntimeError",
        `Unable to pickle this step's function: it uses ${name}, which is a ${unpicklableType}.`,
        "Each worker gets a copy of the function, with all that it uses. Keep plain values, such as a list, or make it in a DoFn's setup method.",
      );
    }
    requireShippable(valueIfSet(read), `this step's function: it uses ${name}`, "RuntimeError");
  }
}

function valueIfSet(read: Capture["read"]): unknown {
  try {
    return read?.();
  } catch {
    return undefined;
  }
}

function search(root: unknown, isCulprit: (value: object) => boolean): object | undefined {
  if (!isOpen(root)) {
    return undefined;
  }
  const seen = new Set<object>([root]);
  for (const value of seen) {
    if (isCulprit(value)) {
      return value;
    }
    for (const part of partsOf(value)) {
      if (seen.size < MOST_SEARCHED && isOpen(part)) {
        seen.add(part);
      }
    }
  }
  return undefined;
}

/** False for a plain value, and for an object that pickles as itself or as a mere stand-in. */
function isOpen(value: unknown): value is object {
  const closed = [Number, RegExp, Enum, Exception, PipelineOptions, PTransform, model.Graph];
  return (
    typeof value === "object" &&
    value !== null &&
    !(value instanceof model.CollectionHandle) &&
    !closed.some((type) => value instanceof type)
  );
}

function partsOf(value: Any): unknown[] {
  if (special(value, "__getstate__") || sizeOf(value) > MOST_SEARCHED) {
    return [];
  }
  return value instanceof Dict ? [...value.values()] : Object.values(value);
}

function sizeOf(value: object): number {
  return Array.isArray(value) ? value.length : value instanceof Dict ? value.__len__() : 0;
}

/**
 * What workers get of a DoFn, a CombineFn or an argument: a copy that the program cannot see. A
 * program in TypeScript keeps the original.
 */
export function shippedCopy<T>(value: T): T {
  const sent = model.host().enforcesSdkRules ? (unpickled(value, new Map()) as T) : value;
  return isOpen(sent) ? model.shipped(sent, value as object) : sent;
}

function unpickled(value: Any, copies: Map<object, unknown>): unknown {
  if (!isOpen(value) || !isPlain(value) || sizeOf(value) > LARGEST_COPIED) {
    return value;
  }
  if (copies.has(value)) {
    return copies.get(value);
  }
  const getState = special(value, "__getstate__");
  const made = getState ? Object.create(Object.getPrototypeOf(value)) : copy(value);
  copies.set(value, made);
  if (getState) {
    restore(made, unpickled(getState(), copies));
  } else if (made instanceof Dict) {
    [...made.items()].forEach(([key, item]) => made.__setitem__(key, unpickled(item, copies)));
  } else if (!(made instanceof PySet)) {
    Object.keys(made).forEach((name) => (made[name] = unpickled(made[name], copies)));
  }
  return made;
}

/** True if an object's state is all in its items or fields, unlike an iterator's or a `Map`'s. */
function isPlain(value: object): boolean {
  return !(Symbol.toStringTag in value) && !isRecord(value) && !Object.isFrozen(value);
}

function restore(made: object, state: Any): void {
  const setState = special(made, "__setstate__");
  if (setState) {
    setState(state);
  } else if (state instanceof Dict) {
    Object.assign(made, Object.fromEntries(state.items()));
  }
}
