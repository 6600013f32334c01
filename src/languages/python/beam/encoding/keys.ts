import * as model from "../../../../model";
import type { Hint } from "../../reflection";
import { Bytes } from "../../stdlib/language/bytes";
import { dataclassKind } from "../../stdlib/language/dataclass-kinds";
import { Dict } from "../../stdlib/language/dict";
import { slotOf } from "../../stdlib/language/hashing";
import { isRecord, special, typeName, type Any } from "../../stdlib/language/protocol";
import { repr } from "../../stdlib/language/repr";
import { FrozenSet, PySet } from "../../stdlib/language/set";
import { Enum } from "../../stdlib/modules/enum";
import { breaksRule, sampled, sdkError } from "../core/rules";
import { partsOfPair } from "../hints/hint";
import { isEncodedAsRow } from "../hints/reflected";
import { recoderFor } from "./coding";

/** How a transform treats its keys. */
export interface KeyUse {
  /** Whether each worker first combines its own values, in a dict of the keys. */
  combines: boolean;
  /** Absent if the keys are worked out inside the transform. */
  from?: "pairs" | "elements";
}

/** Gives the grouping behind `output` the SDK's rules for keys. `input` is the type it is given. */
export function applyKeyRules(
  output: model.Collection<unknown>,
  { combines, from }: KeyUse,
  input: Hint,
): void {
  const step = output.graph.steps.findLast(
    ({ transform, work }) => transform === output.producer && work.kind === "group",
  );
  const work = step!.work as model.GroupWork;
  const { keyOf, valueFrom, toOutput } = work as Required<model.GroupWork>;
  const [recodeKey, recodeValue] =
    from === "pairs" ? partsOfPair(input).map(recoderFor) : [from && recoderFor(input)];
  const read = from === "pairs" ? keyOfPair : keyOf;
  const check = sampled(combines ? requireCombinable : requireDeterministic);

  work.keyOf = (element) => {
    const key = recodeKey ? recodeKey(read(element)) : read(element);
    if (typeof key !== "object" || key === null) {
      return key;
    }
    check(key);
    return !combines && holdsWholeFloat(key) ? new FloatKey(key) : key;
  };
  if (!combines) {
    work.toOutput = (key, result) => toOutput(key instanceof FloatKey ? key.key : key, result);
    work.valueFrom = recodeValue ? (element) => recodeValue(valueFrom(element)) : valueFrom;
  }
}

function keyOfPair(element: Any): unknown {
  if (Array.isArray(element) && element.length === 2) {
    return element[0];
  }
  throw sdkError(
    typeof element?.[Symbol.iterator] === "function" ? "ValueError" : "TypeError",
    "This step needs key-value pairs, but an element is not one.",
    "Give each element a key first, by mapping it to a tuple of (key, value).",
  );
}

/** Keys are grouped by their encoding, and that of `1.0` is not that of `1`. */
class FloatKey {
  constructor(readonly key: unknown) {}

  [model.COMPARED_BY](): unknown {
    return withFloatsMarked(this.key);
  }

  __repr__(): string {
    return repr(this.key);
  }
}

function holdsWholeFloat(key: unknown): boolean {
  return key instanceof model.WholeFloat || (Array.isArray(key) && key.some(holdsWholeFloat));
}

function withFloatsMarked(key: unknown): unknown {
  if (key instanceof model.WholeFloat) {
    return { float: Number(key) };
  }
  return Array.isArray(key) ? [typeName(key), ...key.map(withFloatsMarked)] : key;
}

/** Before it sends anything, each worker combines its own values in a dict. */
function requireCombinable(key: unknown): void {
  try {
    slotOf(key);
  } catch (error) {
    breaksRule(
      "TypeError",
      `${(error as Error).message}. This step collects its keys in a dict, and ${repr(key)} cannot be a key of one.`,
      "Use a string, a number or a tuple of them, such as tuple(sorted(row.items())) for a dict.",
    );
  }
  requireDeterministic(key);
}

function requireDeterministic(key: unknown): void {
  const culprit = withoutFixedEncoding(key);
  if (culprit) {
    breaksRule(
      "TypeError",
      `Unable to deterministically encode the ${typeName(culprit)} ${repr(culprit)} as a key. Keys are grouped by their bytes, and equal values of this type may be pickled differently.`,
      dataclassKind(culprit)
        ? "Declare the class with @dataclass(frozen=True)."
        : "Use a string, a number, a tuple, a NamedTuple or a frozen dataclass as the key. For a date, use its isoformat().",
    );
  }
}

/** The part of a key that only pickle could encode. */
function withoutFixedEncoding(key: Any): object | undefined {
  if (typeof key !== "object" || key === null || key instanceof Number || key instanceof Bytes) {
    return undefined;
  }
  const parts = encodedParts(key);
  return parts ? [...parts].map(withoutFixedEncoding).find(Boolean) : key;
}

function encodedParts(key: Any): Iterable<unknown> | undefined {
  if (key instanceof PySet) {
    return key instanceof FrozenSet ? undefined : key;
  }
  if (key instanceof Dict) {
    return key.items();
  }
  // Rows and classes with a registered coder have an encoding of their own.
  const isRow = typeName(key) === "Row" || isEncodedAsRow(key);
  if (isRow || model.COMPARED_BY in key || key instanceof Enum) {
    return [];
  }
  const kind = dataclassKind(key);
  if (Array.isArray(key) || isRecord(key) || kind === "frozen") {
    return Object.values(key);
  }
  return !kind && special(key, "__setstate__") ? [] : undefined;
}
