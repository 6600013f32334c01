import type * as model from "../../../../model";
import { ANY, hint, type Hint, type Reflection } from "../../reflection";

/** A property, so that a transform with a label inherits it. */
const REFLECTION = Symbol("reflection");

const hints = new WeakMap<model.Collection<unknown>, Hint>();

export function reflectionOf(target: unknown): Reflection {
  return (target as { [REFLECTION]?: Reflection } | undefined)?.[REFLECTION] ?? {};
}

/** Adds to what is known of a transform, a DoFn or a CombineFn. */
export function reflect<T extends object>(target: T, more: Reflection): T {
  const value = { ...reflectionOf(target), ...more };
  return Object.defineProperty(target, REFLECTION, { value, configurable: true });
}

/** Marks a class whose instances the SDK encodes as rows, by a schema. */
export function encodedAsRows<T extends object>(type: T): T {
  return reflect(type, { output: hint("Row") });
}

export function isEncodedAsRow(value: object): boolean {
  return reflectionOf(value.constructor).output?.name === "Row";
}

/** The type of a collection's elements. */
export function hintOf(collection: model.Collection<unknown>): Hint {
  return hints.get(collection) ?? ANY;
}

export function setHint(collection: model.Collection<unknown>, type: Hint): void {
  hints.set(collection, type);
}
