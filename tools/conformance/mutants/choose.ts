import { createRequire } from "node:module";
import { Language, type Node, Parser } from "web-tree-sitter";
import type { MappedLanguage } from "../../../src/languages";
import { hashOf } from "../system";
import type { Case } from "../types";
import { type Edit, EDITS, type Kind, KINDS } from "./edits";
import { GRAMMARS } from "./grammars";

/** A program with one line changed. Its name is that of the program, and the line's number. */
export interface Mutant extends Case {
  kind: Kind;
  before: string;
  after: string;
}

interface Candidate {
  program: Case;
  edit: Edit;
  rank: string;
}

const IMPORT = /^(import|package|from)\b|^\s*(\w+ )?"[\w./]+"$/;

/**
 * The kinds take turns, and within a kind the edits are ranked by their hash with the seed. So a
 * smaller count gives the first of the same mutants, and a new program displaces only a few, which
 * keeps the cache of real Beam's answers useful.
 */
export async function chooseMutants(
  programs: Case[],
  language: MappedLanguage,
  seed: number,
  count: number,
): Promise<Mutant[]> {
  const queues = await rankedEdits(programs, language, seed);
  const mutants = new Map<string, Mutant>();
  while (mutants.size < count && queues.some((queue) => queue.length > 0)) {
    for (const [index, kind] of KINDS.entries()) {
      const candidate = queues[index].pop();
      const mutant = candidate && mutate(candidate, kind);
      if (mutant && !mutants.has(mutant.source)) mutants.set(mutant.source, mutant);
    }
  }
  return [...mutants.values()].slice(0, count);
}

/** For each of the kinds, every edit that it can make. */
async function rankedEdits(
  programs: Case[],
  language: MappedLanguage,
  seed: number,
): Promise<Candidate[][]> {
  const parser = await parserOf(language);
  const queues = KINDS.map((): Candidate[] => []);
  for (const program of programs) {
    const tree = parser.parse(program.source)!;
    const nodes = nodesOf(tree.rootNode);
    for (const [index, kind] of KINDS.entries()) {
      const candidates = nodes
        .flatMap((node) => EDITS[kind](node, GRAMMARS[language]))
        .filter((edit) => changesOneLine(program.source, edit, kind))
        .map((edit) => ({ program, edit, rank: hashOf([seed, program.name, edit]) }));
      queues[index].push(...candidates);
    }
    tree.delete();
  }
  return queues.map((queue) => queue.sort((a, b) => (a.rank < b.rank ? -1 : 1)));
}

/** A list of imports is long and dull, so it is left alone, but for the dropping of one. */
function changesOneLine(source: string, { start, end, text }: Edit, kind: Kind): boolean {
  const old = source.slice(start, end);
  if (old === text || (old + text).includes("\n")) return false;
  return kind === "drop a statement" || !IMPORT.test(lineAt(source, start));
}

function mutate({ program, edit }: Candidate, kind: Kind): Mutant {
  const { language, files, comparison, source: original } = program;
  const head = original.slice(0, edit.start);
  const source = head + edit.text + original.slice(edit.end);
  return {
    name: `${program.name}:${head.split("\n").length}`,
    language,
    source,
    files,
    comparison,
    isWhole: true,
    kind,
    before: lineAt(original, edit.start).trim(),
    after: lineAt(source, edit.start).trim(),
  };
}

function lineAt(source: string, index: number): string {
  return source.slice(source.slice(0, index).lastIndexOf("\n") + 1).split("\n", 1)[0];
}

function nodesOf(node: Node): Node[] {
  return [node, ...node.children.flatMap(nodesOf)];
}

async function parserOf(language: MappedLanguage): Promise<Parser> {
  const { resolve } = createRequire(import.meta.url);
  await Parser.init();
  const grammar = resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${language}.wasm`);
  return new Parser().setLanguage(await Language.load(grammar));
}
