import { LIMITS } from "../../model/limits";
import { SDKS, type Sdk } from "../../languages";
import { excerpt } from "../problems";
import { sdkNamed } from "../sdk-names";

export interface Condition {
  /** The SDKs for which it holds. */
  sdks: Sdk[];
  /** Every string in it, as written. */
  strings: string[];
}

export class ConditionError extends Error {}

type Value = string | boolean;
type Expression = (sdk: Sdk) => Value;

interface TemplateFunction {
  least: number;
  most: number;
  apply(values: Value[]): Value;
}

const FUNCTIONS = new Map<string, TemplateFunction>(
  Object.entries({
    eq: { least: 2, most: Infinity, apply: ([a, ...rest]) => rest.some((b) => equal(a, b)) },
    ne: { least: 2, most: 2, apply: ([a, b]) => !equal(a, b) },
    not: { least: 1, most: 1, apply: ([a]) => !a },
    and: { least: 1, most: Infinity, apply: (all) => all.find((a) => !a) ?? all[all.length - 1] },
    or: { least: 1, most: Infinity, apply: (all) => all.find(Boolean) ?? all[all.length - 1] },
  } satisfies Record<string, TemplateFunction>),
);

const WORD = /["“”„][^"“”„]*["“”]|`[^`]*`|[()|]|[^\s()|"“”„`]+|\S/g;
const STRING = /^["“”„`][^]*["“”`]$/;

/** Reads what follows `if` in a tag, such as `or (eq .Sdk "go") (eq .Sdk "java")`. */
export function parseCondition(text: string): Condition {
  const words = text.match(WORD) ?? [];
  const strings = words.filter((word) => STRING.test(word)).map((word) => word.slice(1, -1));
  const parser = new ConditionParser(words);
  const expression = parser.whole();
  return { sdks: SDKS.filter(expression), strings };
}

/** One string may name several SDKs. */
export function namesIn(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

function equal(a: Value, b: Value): boolean {
  if (typeof a !== typeof b) throw new ConditionError("it compares a name with true or false");
  if (a === b || typeof a === "boolean" || typeof b === "boolean") return a === b;
  const meant = (text: string): string[] => namesIn(text).map((name) => sdkNamed(name) ?? name);
  return meant(a).some((name) => meant(b).includes(name));
}

class ConditionParser {
  #next = 0;

  constructor(private readonly words: string[]) {}

  whole(): Expression {
    const expression = this.#pipeline(0);
    if (this.#next < this.words.length) throw new ConditionError("it has a ) too many");
    return expression;
  }

  /** `a | f b` hands `a` to `f` as its last argument. */
  #pipeline(depth: number): Expression {
    if (depth > LIMITS.nesting) {
      throw new ConditionError(`it is nested more than ${LIMITS.nesting} deep`);
    }
    let expression = this.#command(depth, []);
    for (let stage = depth + 1; this.#take("|"); stage++) {
      if (stage > LIMITS.nesting) throw new ConditionError("it has too many |");
      expression = this.#command(depth, [expression]);
    }
    return expression;
  }

  #command(depth: number, piped: Expression[]): Expression {
    const name = this.words[this.#next];
    const called = FUNCTIONS.get(name);
    if (called) this.#next++;

    const operands: Expression[] = [];
    while (![undefined, ")", "|"].includes(this.words[this.#next])) {
      operands.push(this.#operand(depth));
    }
    operands.push(...piped);

    if (!called) {
      if (operands.length === 1) return operands[0];
      throw new ConditionError(operands.length ? "it lacks a function, such as eq" : "it is empty");
    }
    if (operands.length < called.least || operands.length > called.most) {
      const wanted = called.least === called.most ? called.least : `${called.least} or more`;
      throw new ConditionError(`${name} takes ${wanted} arguments, not ${operands.length}`);
    }
    return (sdk) => called.apply(operands.map((operand) => operand(sdk)));
  }

  #operand(depth: number): Expression {
    const word = this.words[this.#next++];
    if (word === "(") {
      const inner = this.#pipeline(depth + 1);
      if (!this.#take(")")) throw new ConditionError("it lacks a )");
      return inner;
    }
    if (/^\$?\.sdk$/i.test(word)) return (sdk) => sdk;
    if (word === "true" || word === "false") return () => word === "true";
    if (STRING.test(word)) return () => word.slice(1, -1);
    if (FUNCTIONS.has(word)) throw new ConditionError(`${word} needs brackets around its call`);
    if (/^['‘’]/.test(word) || sdkNamed(word)) {
      throw new ConditionError(`${excerpt(word)} needs double quotes`);
    }
    throw new ConditionError(`${excerpt(word)} means nothing in it`);
  }

  #take(word: string): boolean {
    const found = this.words[this.#next] === word;
    if (found) this.#next++;
    return found;
  }
}
