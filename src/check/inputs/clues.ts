import type { StepSurvey } from "../../model/observation";
import { rowsOf, type Input } from "./input";

const NUMBER = /(?<![\w.$])\d[\d_]*(?:\.\d+)?(?![\w])/g;
const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`/g;
const IMPORT = /^import\s[^]*?["'][^"'\n]+["'];?$/gm;
export const WORD = /\p{L}+/gu;

const MOST_OPTION_GUESSES = 16;

/** What the solution's code suggests about the inputs that are worth trying. */
export interface Clues {
  /** Its own numbers, and the sizes of its windows. A boundary is likely to be at one. */
  constants: number[];
  /** The words in its strings, in lower case. A column that holds one is of a few known values. */
  words: Set<string>;
  measuresText: boolean;
  /** Arguments that may set one of its options. Most do not. */
  optionGuesses: string[];
  windows?: StepSurvey["windows"];
}

export function cluesOf(typescript: string, inputs: Input[], steps: StepSurvey[]): Clues {
  const code = withoutData(typescript.replace(IMPORT, ""), inputs);
  const windows = steps.find((step) => step.windows && step.traits.length === 0)?.windows;
  const sizes = windows ? [windows.end / 1000, windows.end] : [];
  const numbers = (code.match(NUMBER) ?? []).map(toNumber);
  const strings = (code.match(STRING) ?? []).join(" ").replace(/\$\{.*?\}/g, " ");
  return {
    constants: [...new Set([...sizes, ...numbers])],
    words: new Set(strings.toLowerCase().match(WORD)),
    measuresText: /\blen\(|\.length\b/.test(code),
    optionGuesses: /option|flag|add_arg/i.test(code) ? optionGuesses(code) : [],
    windows,
  };
}

/** Takes out one mention of each value that is written out as input. */
function withoutData(code: string, inputs: Input[]): string {
  const left = inputs
    .flatMap((input) => (input.source ? rowsOf(input.entries) : []))
    .flatMap(({ cells }) => cells);
  const take = (value: string | number): boolean => {
    const place = left.indexOf(value);
    return place >= 0 && left.splice(place, 1).length > 0;
  };
  return code
    .replace(STRING, (literal) => (take(literal.slice(1, -1)) ? "" : literal))
    .replace(NUMBER, (literal) => (take(toNumber(literal)) ? "" : literal));
}

/** An option's name stands shortly before its default. */
function optionGuesses(code: string): string[] {
  const guesses = [...code.matchAll(NUMBER)].flatMap(({ 0: literal, index }) => {
    const names = code.slice(Math.max(0, index - 80), index).match(/[a-z][\w-]+/gi) ?? [];
    return names.slice(-4).map((name) => `--${name}=${toNumber(literal) + 1}`);
  });
  return [...new Set(guesses)].slice(0, MOST_OPTION_GUESSES);
}

function toNumber(literal: string): number {
  return Number(literal.replaceAll("_", ""));
}
