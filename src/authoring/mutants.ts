import { LANGUAGES } from "../languages";
import type { StepSurvey } from "../model/observation";
import type { Program } from "../check";

/** A solution with one small change. */
export interface Mutant {
  program: Program;
  /** Such as `">=" changed to ">"`. */
  change: string;
  /** In the solution's own code. */
  line: number;
}

const MOST_MUTANTS = 30;

/** The spaces keep these from matching inside a generic type, an arrow or a pointer. */
const SWAPS: Record<string, string> = {
  " < ": " <= ",
  " <= ": " < ",
  " > ": " >= ",
  " >= ": " > ",
  " == ": " != ",
  " != ": " == ",
  " === ": " !== ",
  " !== ": " === ",
  " + ": " - ",
  " - ": " + ",
  " * ": " + ",
  " / ": " * ",
  " // ": " * ",
  " % ": " * ",
  " && ": " || ",
  " and ": " or ",
  min: "max",
  max: "min",
  Min: "Max",
  Max: "Min",
};

const CHANGEABLE =
  / (?:[<>]=?|[=!]==?|[-+*/%]|\/\/|&&|and) |\b[Mm](?:in|ax)\b|(?<![\w.])\d[\d_]*(?![\w.])/g;
const QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const LITERAL = /""|(?<![\w.])\d+/g;
const STREAM_SCRIPT = /add_?elements|advance_?watermark/i;

/** Changes a constant, a comparison or an operator, or drops a step. The input is left alone. */
export function mutantsOf(solution: Program, steps: StepSurvey[]): Mutant[] {
  const all = [...changedTokens(solution), ...droppedSteps(solution, steps)];
  const every = Math.ceil(all.length / MOST_MUTANTS);
  return all.filter((_, index) => index % every === 0);
}

function changedTokens({ source, language }: Program): Mutant[] {
  const lines = source.split("\n");
  return lines.flatMap((line, index) => {
    const code = line
      .replace(QUOTED, (text) => '""'.padEnd(text.length, "\0"))
      .split(LANGUAGES[language].lineComment)[0];
    if (/^\s*(import|from|\/?\*)\s/.test(code) || isData(code)) return [];
    return [...code.matchAll(CHANGEABLE)].map(({ 0: token, index: start }) => {
      const other = SWAPS[token] ?? String(Number(token.replaceAll("_", "")) + 1);
      const changed = line.slice(0, start) + other + line.slice(start + token.length);
      return {
        program: { source: lines.with(index, changed).join("\n"), language },
        change: `"${token.trim()}" changed to "${other.trim()}"`,
        line: index + 1,
      };
    });
  });
}

/** A line of many literals and no operators, or one row of a list. */
function isData(code: string): boolean {
  const literals = code.match(LITERAL)?.length ?? 0;
  const hasOperator = / ([<>]=?|[=!]=|[-+*/%]|=>|->) |lambda/.test(code);
  const isRow = literals >= 2 && /""/.test(code) && /[)}\]],\s*$/.test(code);
  return STREAM_SCRIPT.test(code) || (!hasOperator && (literals >= 3 || isRow));
}

/** Each transform that has one input and one output can give way to that input. */
function droppedSteps(solution: Program, steps: StepSurvey[]): Mutant[] {
  return [...new Set(steps.map(({ name }) => name))].flatMap((name) => {
    const bypassed = steps.flatMap((step, number) => (step.name === name ? number : []));
    const parts = bypassed.map((number) => steps[number]);
    const isPlain = parts.every(
      ({ inputs, outputs, traits }) =>
        inputs.length === 1 && outputs.length === 1 && !traits.includes("assertion"),
    );
    const change = `the step "${name}" dropped`;
    return isPlain ? { program: { ...solution, bypassed }, change, line: parts[0].line ?? 1 } : [];
  });
}
