import type { RootContent } from "hast";
import bash from "refractor/bash";
import { refractor } from "refractor/core";
import go from "refractor/go";
import java from "refractor/java";
import json from "refractor/json";
import kotlin from "refractor/kotlin";
import markup from "refractor/markup";
import python from "refractor/python";
import sql from "refractor/sql";
import typescript from "refractor/typescript";
import yaml from "refractor/yaml";
import type { Code, Token, TokenKind } from "../types";

for (const grammar of [bash, go, java, json, kotlin, markup, python, sql, typescript, yaml]) {
  refractor.register(grammar);
}

// Prism colours calls in the other languages, but only definitions in Python.
refractor.languages.insertBefore("python", "number", {
  call: { pattern: /\b[a-z_]\w*(?=\()/i, alias: "function" },
});

const PRISM_CLASSES: Record<TokenKind, string[]> = {
  keyword: ["keyword", "boolean", "tag", "null"],
  string: ["string", "char", "regex", "triple-quoted-string", "attr-value"],
  number: ["number"],
  comment: ["comment"],
  function: ["function", "property", "key", "attr-name"],
  type: ["class-name", "builtin"],
  annotation: ["annotation", "decorator"],
  operator: ["operator"],
};

const KINDS = new Map(
  Object.entries(PRISM_CLASSES).flatMap(([kind, names]) =>
    names.map((name) => [name, kind as TokenKind]),
  ),
);

/** Grammars are regular expressions, which can take very long on a huge block. */
const LARGEST_HIGHLIGHTED = 30_000;

export function highlight(text: string, language: string): Code {
  if (text.length > LARGEST_HIGHLIGHTED || !refractor.listLanguages().includes(language)) {
    return { text, tokens: [text] };
  }
  const tokens: Token[] = [];
  for (const node of refractor.highlight(text, language).children) flatten(node, undefined, tokens);
  return { text, tokens };
}

function flatten(node: RootContent, around: TokenKind | undefined, tokens: Token[]): void {
  if (node.type === "element") {
    const classes = [node.properties.className].flat().map(String);
    const kind = classes.map((name) => KINDS.get(name)).find(Boolean) ?? around;
    for (const child of node.children) flatten(child, kind, tokens);
  } else if (node.type === "text") {
    const last = tokens.at(-1);
    if (around) tokens.push([around, node.value]);
    else if (typeof last === "string") tokens[tokens.length - 1] = last + node.value;
    else tokens.push(node.value);
  }
}
