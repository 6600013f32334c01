import { parseType, type GoType } from "../../stdlib/language/go-type";
import { underlyingOf, untyped, withType } from "../../stdlib/language/typed";
import { breaksRule, fault } from "../rules/faults";

const OPEN_NAME = /\b(?:any|beam\.[T-Z])\b(?!\.)/g;

export type Conversion = (value: unknown) => unknown;

export const unchanged: Conversion = (value) => value;

/** Matches a function's parameters with its inputs' types, and remembers what `beam.T` stood for. */
export class TypeBindings {
  readonly #bound = new Map<string, GoType>();

  /** Checks that a value of the type `actual` may be passed, and returns how to prepare one. */
  accept(parameter: GoType, actual: GoType | undefined): Conversion {
    if (!actual) {
      return unchanged;
    }
    if (!isGeneric(parameter)) {
      return parameter.text === actual.text ? unchanged : mismatch(parameter, actual);
    }
    if (parameter.kind === "name") {
      const earlier = this.#bound.get(parameter.text)?.text ?? actual.text;
      if (earlier !== actual.text && parameter.text !== "any") {
        const reason = `It stands for both ${earlier} and ${actual.text}.`;
        breaksRule(`bind conflict for ${parameter.text}`, reason, "Use beam.U for one of them.");
      }
      this.#bound.set(parameter.text, actual);
      return (value) => withType(value, actual);
    }
    if (parameter.kind === "slice" && actual.kind === "slice") {
      const prepare = this.accept(parameter.element, actual.element);
      return (items) => (items as unknown[]).map(prepare);
    }
    if (parameter.kind === "slice" && underlyingOf(actual).kind !== "slice") {
      breaksRule(...mismatchOf(parameter, actual));
    }
    return unchanged;
  }

  /** The type of an output, as far as the inputs have settled it. */
  resolve(type: GoType): GoType | undefined {
    const text = type.text.replace(OPEN_NAME, (name) =>
      name === "any" ? name : (this.#bound.get(name)?.text ?? name),
    );
    return isGeneric(parseType(text)) ? undefined : parseType(text);
  }
}

/** Undoes what `accept` prepares, for a value on its way out. */
export function releaserOf(type: GoType): Conversion {
  if (!isGeneric(type) || !type.text.includes("beam.")) {
    return unchanged;
  }
  return type.kind === "slice" ? (items) => (items as unknown[]).map(untyped) : untyped;
}

function isGeneric(type: GoType): boolean {
  return type.text.search(OPEN_NAME) >= 0;
}

function mismatch(parameter: GoType, actual: GoType): never {
  throw fault(...mismatchOf(parameter, actual));
}

function mismatchOf(parameter: GoType, actual: GoType): Parameters<typeof fault> {
  const isIterator = parameter.kind === "func";
  return [
    `${actual.text} ${isIterator ? "cannot bind to" : "is not assignable to"} ${parameter.text}`,
    `The function takes ${parameter.text}, but its input is of ${actual.text}.`,
    isIterator
      ? "Only grouped values come as an iterator: apply beam.GroupByKey first, or take one value."
      : "Change the parameter's type, or convert the elements in a step before this one.",
  ];
}
