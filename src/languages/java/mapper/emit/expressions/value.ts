import type { Node } from "web-tree-sitter";
import type { Constraints } from "../../types/constraints";
import { OPAQUE, type Field, type JavaType } from "../../types/types";

/** A translated expression. */
export interface Value {
  /** In parentheses if it has an operator, so that it can stand anywhere. */
  code: string;
  type: JavaType;
  /** Plainer code, for when the result is not used. */
  effect?: string;
  /** The number, when it is made of literals. */
  constant?: number;
  /** Whole-number arithmetic before `int()` or `long()` went round it. */
  unwrapped?: string;
  /** Certainly a plain number, and no `double()` box, so `===` works on it. */
  isPlain?: boolean;
  /** A box that may well be `null`, which must throw when it is used as a number. */
  mayBeNull?: boolean;
  /** A variable that a lambda or an inner class has captured, and so may only read. */
  isFinal?: boolean;
  /** A captured variable that Beam would serialise along with the function. */
  isCopy?: boolean;
  /** For a DoFn's context: the parameter that holds what `element()` gives. */
  element?: string;
  /** What is beyond doubt of its type, where `type` rests on a guess. Only this is held against it. */
  certain?: JavaType;
  /** For an expression whose type depends on its place: why it cannot go to one of this type. */
  fit?(constraints: Constraints, to: JavaType): Mismatch | undefined;
  /** What has been done so far with the local variable that this reads. */
  usage?: { captures: Node[]; isChanged?: boolean; isDeclaredFinal?: boolean };
  /** The field that this reads. */
  field?: Field;
  /** For a caught exception: what may have been caught, and so what `throw` passes on. */
  caught?: JavaType[];
}

export interface Mismatch {
  reason: string;
  hint: string;
  /** The part at fault, if it is not the whole. */
  node?: Node;
}

/** One of the values that a lambda, a switch or a `?:` may give. */
export interface Result {
  node: Node;
  value: Value;
}

/** Stands for something that was reported, or that a fragment leaves out. */
export function opaque(code = "undefined"): Value {
  return { code, type: OPAQUE };
}

/** Code that `.name` can follow: a number literal needs parentheses for it. */
export function dottable(code: string): string {
  return /^\d/.test(code) ? `(${code})` : code;
}
