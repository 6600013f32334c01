import { isApplication } from "../types/elements";
import type { Program } from "../types/program";
import { importFor, IMPORTS } from "../library/imports";
import { DEFINITIONS, isOperation, type Syntax } from "../syntax";

// A fragment leaves out its imports, its pipeline or its run. They are supplied as Python, so that
// the same text serves the mapper and real Beam.

/** The lines to put around a fragment. */
export interface Supplies {
  before: string[];
  after: string[];
}

const PIPELINE_NAMES = ["p", "pipeline"];

/** Tour of Beam's lessons print with a transform that its playground defines. */
const OUTPUT_HELPER = `class Output(beam.PTransform):
    def __init__(self, label=None, prefix=""):
        super().__init__(label)
        self.prefix = prefix

    def expand(self, elements):
        return elements | beam.LogElements(prefix=self.prefix)
`.split("\n");

function pipelinesMade(program: Program): Syntax[] {
  const calls = program.tree.module.search(["call"]);
  return calls.filter((call) => /Pipeline$/.test(program.calledPath(call) ?? ""));
}

/** A whole program imports the SDK and makes its own pipeline. */
export function isWhole(program: Program): boolean {
  return pipelinesMade(program).length > 0;
}

export function suppliesFor(program: Program): Supplies {
  const unbound = program.scopes.unbound.filter((name) => program.pathOf(name) === undefined);
  const names = new Set(unbound.map(({ text }) => text));
  const helper = names.has("Output") ? OUTPUT_HELPER : [];
  if (isWhole(program)) {
    return { before: helper.length > 0 ? [IMPORTS.get("beam")!, ...helper] : [], after: [] };
  }
  const pipelines = PIPELINE_NAMES.filter((name) => names.has(name));
  if (pipelines.length + helper.length > 0) {
    names.add("beam");
  }
  const { source } = program.tree;
  const hinted = /\btyping\./.test(source) ? ["typing"] : [];
  const imports = [...new Set([...names, ...hinted])]
    .flatMap((name) => importFor(name) ?? [])
    .sort();
  const made = /^(\w+) *= *(?:beam\.)?Pipeline\(/m.exec(source)?.[1];
  const unrun = [...pipelines, ...(made ? [made] : [])].filter(
    (name) => !new RegExp(`\\b${name}\\.run\\(|\\bwith ${name}\\b`).test(source),
  );
  const starts = pipelines.map((name) => `${name} = beam.Pipeline()`);
  return {
    before: [imports, helper, starts].flatMap((lines) => (lines.length > 0 ? [...lines, ""] : [])),
    after: unrun.flatMap((name) => ["", `${name}.run().wait_until_finish()`]),
  };
}

/** The source, made to print its last collection if nothing in it prints or asserts. */
export function withLastCollectionPrinted(program: Program): string {
  const { source, module } = program.tree;
  const prints = module
    .search(["identifier"])
    .some(({ text }) => /^(print|logging|LogElements|stdout|assert_that)$/.test(text));
  const last = module
    .search(["expression_statement"], DEFINITIONS)
    .findLast(({ parts: [part] }) => {
      const value = part.is("assignment") ? part.find("right") : part;
      return value && isOperation(value, "|") && isApplication(program, value);
    });
  if (prints || !last) {
    return source;
  }
  const [part] = last.parts;
  const subject = part.is("assignment") ? `\n${last.lead}${part.get("left").text}` : "";
  return `${source.slice(0, last.end)}${subject} | "Print" >> beam.Map(print)${source.slice(last.end)}`;
}

/** How far the first line of code is indented. */
export function indentOf(source: string): number {
  return firstIndent(source).length;
}

function firstIndent(source: string): string {
  return /^[ \t]*(?=[^\s#])/m.exec(source)?.[0] ?? "";
}

/** A fragment cut out of a function keeps its indentation. */
export function dedent(source: string): string {
  const indent = firstIndent(source);
  const lines = source.split("\n");
  const isShared = lines.every((line) => line.startsWith(indent) || /^\s*(#|$)/.test(line));
  return isShared
    ? lines.map((line) => line.replace(new RegExp(`^${indent}`), "")).join("\n")
    : source;
}
