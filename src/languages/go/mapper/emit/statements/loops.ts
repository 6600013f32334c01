import type { Node } from "web-tree-sitter";
import { cloned, copied, needsCopies } from "../expressions/copying";
import { throughPointer } from "../expressions/indexing";
import { declareReceiving, lookUp } from "../expressions/names";
import { value, type Value } from "../../types/scope";
import { excerpt, hasToken, optional } from "../../syntax";
import type { Translation } from "../translation";
import { identical, spell } from "../../types/spelling";
import {
  defaultType,
  INT,
  isInteger,
  isString,
  libraryName,
  RUNE,
  under,
  UNKNOWN,
  type Type,
} from "../../types/types";
import { iteratedTypes } from "../type-code";
import { assigned, numeric } from "../expressions/assignability";
import { store, targetOf } from "./assignments";
import { condition } from "./branches";
import { enclosed } from "./exits";
import { expression } from "../expressions/operands";
import { block } from "./blocks";
import { field, parts } from "../../../../shared/mapper/nodes";

/** What goes in the parentheses of a loop, what must precede it, and what opens its body. */
interface Header {
  code: string;
  ahead?: string;
  opening?: string;
}

export function forStatement(cx: Translation, node: Node, label?: string): string {
  const body = field(node, "body");
  const clause = parts(node).find(({ id }) => id !== body.id);
  return cx.nested(() =>
    enclosed(cx, true, label, () => {
      const { code, ahead, opening } = headerOf(cx, clause);
      const loop = `${label ? `${label}: ` : ""}${code} ${block(cx, body, opening)}`;
      return ahead ? `{\n${ahead}\n${loop}\n}` : loop;
    }),
  );
}

function headerOf(cx: Translation, clause: Node | undefined): Header {
  switch (clause?.type) {
    case undefined:
      return { code: "for (;;)" };
    case "for_clause":
      return counting(cx, clause);
    case "range_clause":
      return ranging(cx, clause);
    default:
      return iterating(cx, clause!) ?? { code: `while (${condition(cx, clause!)})` };
  }
}

function counting(cx: Translation, clause: Node): Header {
  const [initializer, test, update] = ["initializer", "condition", "update"].map((name) =>
    optional(clause, name),
  );
  const first = initializer ? cx.translator.statement(initializer) : ";";
  const check = test ? condition(cx, test) : "";
  const step = update ? cx.translator.statement(update) : ";";
  const rest = `${check}; ${step.includes("\n") ? `(() => {${step}})()` : step.slice(0, -1)}`;
  return first.includes("\n") || !first
    ? { ahead: first, code: `for (; ${rest})` }
    : { code: `for (${first} ${rest})` };
}

/** `for next(&key, &value)` over one of Beam's iterators is a `for…of`. */
function iterating(cx: Translation, test: Node): Header | undefined {
  const args = parts(optional(test, "arguments"));
  const names = [
    optional(test, "function"),
    ...args.map((each) => (each.text.startsWith("&") ? optional(each, "operand") : undefined)),
  ];
  if (!names.every((name) => name?.type === "identifier")) {
    return undefined;
  }
  const meanings = names.map((name) => lookUp(cx, name!));
  const variables = meanings.flatMap((each) => (each.kind === "value" && each.variable) || []);
  const [iterator, ...targets] = variables;
  const types = variables.length === names.length ? iteratedTypes(cx, iterator.type) : undefined;
  if (
    types?.length !== targets.length ||
    !types.every((type, index) => identical(type, targets[index].type))
  ) {
    return undefined;
  }
  variables.forEach(({ facts }) => (facts.isUsed = true));
  const filledBy = {
    loop: test.parent!,
    targets: targets.map(({ facts }) => facts),
    iterator: spell(iterator.type),
  };
  for (const { facts } of targets) {
    facts.filledBy = filledBy;
    facts.isSharedAt(test);
  }
  const copies = targets.filter(({ type }) => needsCopies(cx, type));
  const isOwn = targets[0].facts.belongsToLoop(cx.facts);
  if (!isOwn && copies.length > 0) {
    return undefined;
  }
  const keyword =
    copies.length > 0 || targets.some(({ facts }) => facts.keyword === "let") ? "let" : "const";
  const pattern = targets.map(({ code }) => code).join(", ");
  return {
    code: `for (${isOwn ? keyword : ""} ${targets.length > 1 ? `[${pattern}]` : pattern} of ${iterator.code})`,
    opening: copies.map(({ code, type }) => `${code} = ${cloned(cx, code, type)};\n`).join(""),
  };
}

/** The types of a `range`'s two variables, and what to loop over for the first, the second or both. */
interface Range {
  types: Type[];
  keys: string;
  values?: string;
  entries?: string;
}

function rangeOver(cx: Translation, subject: Value, node: Node): Range {
  const { code, type } = subject;
  const shape = under(type);
  if (shape.kind === "map") {
    return {
      types: [shape.key, shape.element],
      keys: `${code}.keys()`,
      values: `${code}.values()`,
      entries: code,
    };
  }
  if (shape.kind === "slice" || shape.kind === "array" || shape.kind === "unknown") {
    const items = copied(cx, subject);
    const element = shape.kind === "unknown" ? UNKNOWN : shape.element;
    return {
      types: [INT, element],
      keys: `${code}.keys()`,
      values: items,
      entries: `${items}.entries()`,
    };
  }
  if (isString(type)) {
    const entries = cx.helper("runeEntries", code);
    return {
      types: [INT, RUNE],
      keys: `new Map(${entries}).keys()`,
      values: cx.helper("runes", code),
      entries,
    };
  }
  if (isInteger(type)) {
    return { types: [defaultType(type)], keys: cx.helper("upTo", numeric(subject)) };
  }
  if (libraryName(type) === "maps.Seq" || (shape.kind === "func" && shape.results.length === 0)) {
    cx.unsupported(node, "A `range` over a function", "collect its values in a slice first");
  } else {
    const hint =
      shape.kind === "func"
        ? `read an iterator with \`for ${node.text}(&value)\``
        : spell(type) === "beam.PCollection"
          ? "a PCollection is read by a ParDo"
          : "loop over a slice, a map, a string or an integer";
    cx.invalid(node, `\`range\` cannot loop over ${excerpt(node)}, of type ${spell(type)}`, hint);
  }
  return { types: [UNKNOWN, UNKNOWN], keys: code };
}

function ranging(cx: Translation, clause: Node): Header {
  const [names, right] = [parts(optional(clause, "left")), field(clause, "right")];
  const range = rangeOver(cx, throughPointer(expression(cx, right)), right);
  if (names.length > range.types.length) {
    return {
      code: cx.invalid(clause, "This `range` has too many variables", "remove the last").code,
    };
  }
  let [keyword, opening] = ["const", ""];
  const [key, item] = names.map((name, index) => {
    const type = range.types[index];
    if (name.text === "_") {
      return undefined;
    }
    if (!hasToken(clause, ":=")) {
      const [target, next] = [targetOf(cx, name), cx.freshName("next")];
      target.variable?.facts.isSharedAt(name);
      opening += `${store(cx, target, assigned(cx, value(next, type), target.type, name))}\n`;
      return next;
    }
    if (name.type !== "identifier") {
      return cx.invalid(
        name,
        `${excerpt(name)} is not a name`,
        "to assign to it, write `=` for `:=`",
      ).code;
    }
    const { code, variable } = declareReceiving(cx, name, type);
    const isCopied = needsCopies(cx, type);
    keyword = isCopied || variable!.facts.keyword === "let" ? "let" : keyword;
    opening += isCopied ? `${code} = ${cloned(cx, code, type)};\n` : "";
    return code;
  });
  const [pattern, source] =
    key && item
      ? [`[${key}, ${item}]`, range.entries]
      : item
        ? [item, range.values]
        : [key ?? "_", range.keys];
  return { code: `for (${keyword} ${pattern} of ${source})`, opening };
}
