import { isNode, isSeq, parseDocument } from "yaml";
import { z } from "zod";
import { SDKS } from "../../languages";
import { locator, type Report } from "../problems";
import {
  COMPARISONS,
  RESULT_KINDS,
  STEP_KINDS,
  VARIATIONS,
  type KnownAnswer,
  type Rules,
  type WrittenTrial,
} from "../rules";
import type { Program } from "../types";
import { applyEdit } from "./edit";
import { choiceField, readMetadata, textField } from "./metadata";

/** A fence marked `check`. */
export interface CheckBlock {
  text: string;
  /** Of its first line of YAML. */
  line: number;
  isHidden: boolean;
}

const text = z.string("should be text");
const flag = choiceField(["true", "false"]).transform((value) => value === "true");

function listOf<T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));
}

function entryOf<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<Partial<z.output<z.ZodObject<Shape>>>> {
  const error = `has an entry with something other than ${Object.keys(shape).join(", ")}`;
  return z.strictObject(shape, error).partial() as z.ZodType<Partial<z.output<z.ZodObject<Shape>>>>;
}

const row = z.union(
  [
    text.transform((field) => [field]),
    z.array(text),
    z.strictObject({ watermark: z.coerce.number() }),
  ],
  "has an element that is not a value, a list of its fields, or { watermark: SECONDS }",
);
const rows = z.array(row, "has an input that is not a list of elements");

const trial = entryOf({
  input: rows,
  inputs: z.array(rows, "has inputs that are not a list of lists"),
  files: z.record(z.string(), text, "has files that are not names with their texts"),
  args: listOf(text),
  setting: z.strictObject(
    { from: textField, to: textField },
    "has a setting that is not { from, to }",
  ),
  message: textField,
  hidden: flag,
});

const answer = entryOf({
  message: textField,
  hidden: flag,
  code: text,
  ...(Object.fromEntries(SDKS.map((sdk) => [sdk, text])) as Record<
    (typeof SDKS)[number],
    typeof text
  >),
});

const FIELDS = {
  require: listOf(choiceField(STEP_KINDS)),
  compare: choiceField(COMPARISONS),
  result: choiceField(RESULT_KINDS),
  lists: choiceField(["ordered", "unordered"]),
  vary: choiceField(VARIATIONS),
  trials: listOf(trial),
  also: listOf(answer),
  wrong: listOf(answer),
  right: listOf(answer),
};

/** Adds what a `check` block says to an exercise's rules. */
export function addCheckBlock(
  rules: Rules,
  block: CheckBlock,
  solution: Program,
  report: Report,
): void {
  const yaml = "\n".repeat(block.line - 1) + block.text;
  const { trials, also, wrong, right, ...settings } = readMetadata(yaml, FIELDS, report).values;
  Object.assign(rules, settings);
  const lineOf = entryLocator(yaml, block.line);
  const hiding = (hidden?: boolean): { hidden?: true } =>
    block.isHidden || hidden ? { hidden: true } : {};

  for (const [index, { input, inputs, hidden, ...rest }] of (trials ?? []).entries()) {
    const written: WrittenTrial = {
      ...rest,
      inputs: input ? [input] : inputs,
      ...hiding(hidden),
      line: lineOf("trials", index),
    };
    (rules.trials ??= []).push(written);
  }

  for (const [key, entries = []] of Object.entries({ also, wrong, right })) {
    for (const [index, entry] of entries.entries()) {
      const { language } = solution;
      const code = entry[language] ?? entry.code;
      const line = lineOf(key, index);
      const source =
        code === undefined
          ? undefined
          : applyEdit(solution.text, code, (message, hint) =>
              report.error({ line, column: 1 }, message, hint),
            );
      if (source === undefined) continue;
      const known: KnownAnswer = {
        source,
        language,
        message: entry.message,
        ...hiding(entry.hidden),
        line,
      };
      (rules[key as "also" | "wrong" | "right"] ??= []).push(known);
    }
  }
}

function entryLocator(yaml: string, fallback: number): (key: string, index: number) => number {
  const document = parseDocument(yaml, { schema: "failsafe" });
  const locate = locator(yaml);
  return (key, index) => {
    const list = document.get(key, true);
    const entry = isSeq(list) ? list.items[index] : list;
    return isNode(entry) && entry.range ? locate(entry.range[0]).line : fallback;
  };
}
