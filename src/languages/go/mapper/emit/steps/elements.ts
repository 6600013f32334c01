import type { Value } from "../../types/scope";
import { spell } from "../../types/spelling";
import {
  basic,
  BYTE,
  defaultType,
  INT,
  isNumeric,
  STRING,
  under,
  type Elements,
  type Type,
} from "../../types/types";

/** The elements of a transform's output, or nothing if its input is not what it needs. */
type Rule = (input: Elements, args: Value[]) => Type[] | Elements | false;

const FLOAT = basic("float64");

function spellElements({ parts, isGrouped }: Elements): string {
  return `${isGrouped ? "grouped " : ""}${parts.map(spell).join(", ")}`;
}

function ofSingles(rule: (type: Type, args: Value[]) => Type[] | false): Rule {
  return ({ parts }, args) => parts.length === 1 && rule(parts[0], args);
}

function ofPairs(rule: (key: Type, type: Type, args: Value[]) => Type[] | Elements | false): Rule {
  return ({ parts, isGrouped }, args) =>
    parts.length === 2 && !isGrouped && rule(parts[0], parts[1], args);
}

/** Whether the last argument is a function that takes just these, and gives that. */
function takes(args: Value[], types: Type[], result = "bool"): boolean {
  return spell(args.at(-1)!.type) === `func(${types.map(spell).join(", ")}) ${result}`;
}

function isPlainNumber(type: Type): boolean {
  return type.kind === "basic" && isNumeric(type);
}

function sliceOf(element: Type): Type {
  return { kind: "slice", element };
}

function inputsOf(args: Value[]): (Elements | undefined)[] {
  return args.slice(1).map(({ elements }) => elements?.[0]);
}

const SOURCES: [RegExp, (args: Value[]) => Type[] | false][] = [
  [/^beam\.Create$/, ([, first]) => first !== undefined && [defaultType(first.type)]],
  [/^beam\.CreateList$/, ([, { type }]) => type.kind === "slice" && [type.element]],
  [/^(beam|periodic)\.Impulse$/, () => [sliceOf(BYTE)]],
  [/^textio\.Read$/, () => [STRING]],
];

const RULES: [RegExp, Rule][] = [
  [
    /^(beam\.(Reshuffle|WindowInto)|debug\.(Head|Discard)|passert\.(Empty|NonEmpty|Count))$/,
    (input) => input,
  ],
  [/^debug\.Printf?$/, (input) => (input.isGrouped ? [input.parts[0]] : input)],
  [/^(filter\.Distinct|passert\.Equals(List)?)$/, ofSingles((type) => [type])],
  [
    /^(filter\.(In|Ex)clude|passert\.(True|False))$/,
    ofSingles((type, args) => takes(args, [type]) && [type]),
  ],
  [/^textio\.Write$/, ofSingles((type) => spell(type) === "string" && [type])],
  [/^beam\.Partition$/, (input, args) => takes(args.slice(0, 3), input.parts, "int") && input],
  [/^beam\.AddFixedKey$/, ofSingles((type) => [INT, type])],
  [/^beam\.Explode$/, ofSingles((type) => type.kind === "slice" && [type.element])],
  [/^beam\.DropKey$/, ofPairs((_, type) => [type])],
  [/^beam\.DropValue$/, ofPairs((key) => [key])],
  [/^beam\.SwapKV$/, ofPairs((key, type) => [type, key])],
  [/^beam\.GroupByKey$/, ofPairs((key, type) => ({ parts: [key, type], isGrouped: true }))],
  [/^stats\.Count$/, ofSingles((type) => [type, INT])],
  [/^stats\.CountElms$/, () => [INT]],
  [/^stats\.(Sum|Min|Max)$/, ofSingles((type) => isPlainNumber(type) && [type])],
  [/^stats\.(Sum|Min|Max)PerKey$/, ofPairs((key, type) => isPlainNumber(type) && [key, type])],
  [/^stats\.Mean$/, ofSingles((type) => isNumeric(type) && [FLOAT])],
  [/^stats\.MeanPerKey$/, ofPairs((key, type) => isNumeric(type) && [key, FLOAT])],
  [/^top\.\w+est$/, ofSingles((type, args) => takes(args, [type, type]) && [sliceOf(type)])],
  [
    /^top\.\w+PerKey$/,
    ofPairs((key, type, args) => takes(args, [type, type]) && [key, sliceOf(type)]),
  ],
  [
    /^beam\.Flatten$/,
    (input, args) =>
      !input.isGrouped &&
      inputsOf(args).every((each) => each && spellElements(each) === spellElements(input)) &&
      input,
  ],
  [
    /^beam\.CoGroupByKey$/,
    ofPairs((key, _, args) => {
      const inputs = inputsOf(args);
      const isKeyedAlike = inputs.every(
        (each) =>
          each?.parts.length === 2 && !each.isGrouped && spell(each.parts[0]) === spell(key),
      );
      return (
        isKeyedAlike && { parts: [key, ...inputs.map((each) => each!.parts[1])], isGrouped: true }
      );
    }),
  ],
];

/** The elements of the collection that a transform is applied to. */
export function inputOf(args: Value[]): Elements | undefined {
  return args.find(({ type }) => spell(type) === "beam.PCollection")?.elements?.[0];
}

/** The elements that a transform without a DoFn gives, if they are known and its input suits it. */
export function outputOf(transform: string, args: Value[]): Elements | undefined {
  const input = inputOf(args);
  const find = <T>(table: [RegExp, T][]): T | undefined =>
    table.find(([names]) => names.test(transform))?.[1];
  const output = find(SOURCES)?.(args) ?? (input && find(RULES)?.(input, args));
  const elements = Array.isArray(output) ? { parts: output } : output || undefined;
  return elements?.parts.some((type) => under(type).kind === "interface") ? undefined : elements;
}
