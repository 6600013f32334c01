// The small mistakes that make a mutant, and how each is found in a syntax tree.

import type { Node } from "web-tree-sitter";

export const KINDS = [
  "swap a type",
  "drop a call",
  "change a return",
  "misspell a member",
  "drop a statement",
  "drop an argument",
  "swap two arguments",
  "change a literal's type",
  "slip on a keyword",
] as const;

export type Kind = (typeof KINDS)[number];

/** Puts `text` in the place of the source from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** What the edits need to know of a language. */
export interface Grammar {
  /** The name of a type, and those that may be written in its place. */
  typeSwaps: Record<string, string[]>;
  /** Values of several types, which may be returned in place of the right one. */
  values: string[];
  /** The types of node that are statements, and what stands where one was dropped. */
  statements: string[];
  noStatement: string;
  /** A keyword or an operator, and what a learner might write for it. */
  slips: Record<string, string>;
  /** If the node selects a member: of what, and which. */
  selection(node: Node): { owner: Node; member: Node } | undefined;
  /** If the node is a call: the node that names what is called. */
  callee(node: Node): Node | undefined;
  /** If the node returns, yields or is a lambda: the value that it gives. */
  result(node: Node): Node | undefined;
  /** If the node applies a step by an operator: what the step is applied to. */
  piped?(node: Node): Node | undefined;
}

const INTEGER = /^(integer|int_literal|decimal_integer_literal)$/;
const STRING = /^(string|string_literal|interpreted_string_literal)$/;

export const EDITS: Record<Kind, (node: Node, grammar: Grammar) => Edit[]> = {
  "swap a type": (node, { typeSwaps }) =>
    isLeaf(node) && Object.hasOwn(typeSwaps, node.text)
      ? typeSwaps[node.text].map((type) => replace(node, type))
      : [],

  "drop a call"(node, grammar) {
    const callee = grammar.callee(node);
    const owner = grammar.piped?.(node) ?? (callee && grammar.selection(callee)?.owner);
    const kept = owner ? [owner] : [];
    const values = callee ? argumentsOf(node.childForFieldName("arguments")).slice(-1) : [];
    return [
      ...kept.map((part) => dropAfter(part, node)),
      ...values.map((part) => replace(node, part.text)),
    ];
  },

  "change a return"(node, { result, values }) {
    const value = result(node);
    return value ? values.map((text) => replace(value, text)) : [];
  },

  "misspell a member"(node, { selection }) {
    const member = selection(node)?.member;
    return member ? misspellings(member.text).map((text) => replace(member, text)) : [];
  },

  "drop a statement": (node, { statements, noStatement }) =>
    statements.includes(node.type) ? [replace(node, noStatement)] : [],

  "drop an argument"(node) {
    const [last, before] = argumentsOf(node).reverse();
    if (!last) return [];
    return [before ? dropAfter(before, last) : replace(last, "")];
  },

  "swap two arguments"(node) {
    const [last, before] = argumentsOf(node).reverse();
    if (!before) return [];
    return [{ start: before.startIndex, end: last.endIndex, text: `${last.text}, ${before.text}` }];
  },

  "change a literal's type"(node) {
    if (STRING.test(node.type)) return [replace(node, "1")];
    if (!INTEGER.test(node.type) || !/^\d+$/.test(node.text)) return [];
    return [replace(node, `"${node.text}"`), replace(node, `${node.text}.5`)];
  },

  "slip on a keyword": (node, { slips }) =>
    (isLeaf(node) || node.type === "marker_annotation") && Object.hasOwn(slips, node.text)
      ? [replace(node, slips[node.text])]
      : [],
};

function replace(node: Node, text: string): Edit {
  return { start: node.startIndex, end: node.endIndex, text };
}

/** Drops all that follows `kept`, up to the end of `last`. A line break between them stays. */
function dropAfter(kept: Node, last: Node): Edit {
  const root = kept.tree.rootNode;
  const following = root.text.slice(kept.endIndex - root.startIndex);
  return { start: kept.endIndex + following.search(/\S/), end: last.endIndex, text: "" };
}

function argumentsOf(list: Node | null): Node[] {
  return list?.type === "argument_list" ? list.namedChildren.filter((node) => !node.isExtra) : [];
}

function isLeaf(node: Node): boolean {
  return node.childCount === 0 && !/string|comment/.test(node.type);
}

/** With the last letter missing, with one too many, and with the first in the other case. */
function misspellings(name: string): string[] {
  const [first, rest] = [name[0], name.slice(1)];
  const otherCase = first === first.toLowerCase() ? first.toUpperCase() : first.toLowerCase();
  return [name.slice(0, -1), `${name}s`, otherCase + rest].filter((text) => text !== "");
}
