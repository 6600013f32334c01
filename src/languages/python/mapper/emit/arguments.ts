import { quote } from "../../../shared/mapper/emitter";
import { isSpread, type Syntax } from "../syntax";
import type { Arguments, Signature, Slot } from "../syntax/signatures";
import { consumesOrPrints } from "../types/effects";
import { iterable, record } from "./literals";
import type { Translation } from "./translation";
import { findMistake } from "./wrong-arguments";

// TypeScript has no keyword arguments, so each is moved to the place of its parameter.

export { isSpread, type Arguments };

export function sortArguments(call: Syntax, nodes: Syntax[]): Arguments {
  const keywords = nodes.filter((node) => node.is("keyword_argument"));
  return {
    call,
    positional: nodes.filter((node) => !node.is("keyword_argument", "dictionary_splat")),
    named: new Map(keywords.map((node) => [node.get("name").text, node.get("value")])),
    dicts: nodes.filter((node) => node.is("dictionary_splat")).map((node) => node.parts[0]),
  };
}

export function argument(t: Translation, node: Syntax): string {
  return isSpread(node) ? `...${iterable(t, node.parts[0])}` : t.expression(node);
}

/** Fills the gaps between arguments, so that their parameters keep their defaults. */
export function withoutGaps(codes: (string | undefined)[]): string[] {
  const end = codes.findLastIndex((code) => code !== undefined) + 1;
  return Array.from(codes.slice(0, end), (code) => code ?? "undefined");
}

/** The arguments for something whose parameters are not known. */
export function positionalOnly(t: Translation, { positional, named, dicts }: Arguments): string[] {
  for (const [name, value] of named) {
    const construct = `Passing \`${name}\` by keyword to a function that is not known beforehand`;
    t.refuse(value.parent!, construct, "pass it by position");
  }
  const checks = dicts.map((dict) => `...${t.helper("byKeyword", "[]", t.expression(dict))}`);
  return [...positional.map((node) => argument(t, node)), ...checks];
}

/** The arguments for a function or class of the program's own. */
export function bindArguments(t: Translation, args: Arguments, signature: Signature): string[] {
  const { slots, hasRest, keywords } = signature;
  const { positional } = args;
  const isCounted = !positional.some(isSpread);
  const open = slots.flatMap((slot, index) => (slot.keywordOnly || slot.skipped ? [] : index));
  const [at, mistake] = findMistake(args, signature) ?? [];
  if (at && mistake) {
    return [t.fail(at, mistake)];
  }
  refuseReordering(t, args, slots);
  const codes: (string | undefined)[] = [];
  positional.forEach((node, index) => {
    codes[open[index] ?? slots.length + index - open.length] = argument(t, node);
  });

  const others: [string, string][] = [];
  for (const [name, value] of args.named) {
    const place = slots.findIndex((slot) => slot.name === name);
    if (place >= 0 && !isCounted) {
      t.refuse(value.parent!, "A keyword argument after `*`", "pass all of them by position");
    } else if (place >= 0) {
      codes[place] = t.expression(value);
    } else {
      others.push([name, t.expression(value)]);
    }
  }

  const unfilled = slots.filter((_, index) => codes[index] === undefined);
  const dicts = args.dicts.map((dict) => t.expression(dict));
  if (dicts.length > 0 && isCounted && unfilled.length > 0 && keywords !== "read") {
    return spreadByKeyword(t, signature, codes, dicts);
  }
  const sources = others.length > 0 ? [record(others), ...dicts] : dicts;
  if (keywords === "read" && sources.length > 0) {
    if (dicts.length > 0 && unfilled.length > 0 && isCounted) {
      t.refuse(args.dicts[0], "Filling both named parameters and `**` from a dict", "name them");
    }
    const place =
      hasRest || !isCounted ? Math.max(codes.length, isCounted ? slots.length : 0) : slots.length;
    codes[place] = t.helper(hasRest ? "keywords" : "dict", ...sources);
  } else if (!keywords) {
    codes.push(...dicts.map((dict) => `...${t.helper("byKeyword", "[]", dict)}`));
  }
  return withoutGaps(codes);
}

function refuseReordering(t: Translation, { named }: Arguments, slots: Slot[]): void {
  const sensitive = [...named].filter(([, value]) => consumesOrPrints(value));
  const places = sensitive.map(([name]) => slots.findIndex((slot) => slot.name === name));
  const moved = places.findIndex((place, index) => place >= 0 && place < places[index - 1]);
  if (moved >= 0) {
    const construct = "Relying on the order in which keyword arguments are worked out";
    t.refuse(sensitive[moved][1].parent!, construct, "write them in the order of the parameters");
  }
}

/** `f(a, **values)`: the dict fills the parameters that follow the first gap. */
function spreadByKeyword(
  t: Translation,
  { title, slots }: Signature,
  codes: (string | undefined)[],
  dicts: string[],
): string[] {
  const gap = slots.findIndex((_, index) => codes[index] === undefined);
  const later = slots.slice(gap);
  const given = later.flatMap(({ name }, index): [string, string][] => {
    const code = codes[gap + index];
    return code === undefined ? [] : [[name, code]];
  });
  const names = `[${later.map(({ name }) => quote(name)).join(", ")}]`;
  const sources = given.length > 0 ? [...dicts, record(given)] : dicts;
  const required = JSON.stringify(later.map(({ name, optional }) => (optional ? null : name)));
  const values = t.helper("byKeyword", names, ...sources);
  const checked = t.checked("checks.filled", values, quote(title), required);
  return [...withoutGaps(codes.slice(0, gap)), `...${checked}`];
}
