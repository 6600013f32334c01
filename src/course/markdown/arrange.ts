import type { Code as CodeNode, Parents, RootContent } from "mdast";
import { isSdk, TARGET } from "../../languages";
import type { ExerciseFence } from "../exercises";
import { withPlainSpaces } from "../plain-spaces";
import type { CheckBlock } from "../sources/check-block";
import type { Origin, Rendered } from "../template/template";
import { MARKED_NORUN, type CodeBlock, type Program, type Snippet } from "../types";
import { readFence, type Fence, type FenceContext } from "./fence";
import { highlight } from "./highlight";
import { isNearlyOutputLabel, isOutputLabel, withLabelsApart } from "./output-label";

export interface Arranged {
  /** What to show for each code node that is left in the tree. */
  blocks: Map<CodeNode, CodeBlock>;
  exerciseFences: ExerciseFence[];
  checkBlocks: CheckBlock[];
}

/**
 * Gives each fence its part. Starters, solutions, equivalents and Outputs are taken out of the
 * tree; the last two join the code before them.
 */
export function arrangeCode(tree: Parents, rendered: Rendered, context: FenceContext): Arranged {
  const arranger = new Arranger(rendered, context);
  arranger.walk(tree);
  const { blocks, exerciseFences, checkBlocks } = arranger;
  return { blocks, exerciseFences, checkBlocks };
}

class Arranger {
  readonly blocks = new Map<CodeNode, CodeBlock>();
  readonly exerciseFences: ExerciseFence[] = [];
  readonly checkBlocks: CheckBlock[] = [];
  /** The last program under the current heading. */
  #last?: { program: Program; fence: Fence };

  constructor(
    private readonly rendered: Rendered,
    private readonly context: FenceContext,
  ) {}

  walk(parent: Parents): void {
    const nodes = withLabelsApart(parent.children);
    const kept: RootContent[] = [];
    for (const [index, node] of nodes.entries()) {
      if (node.type !== "code") {
        const labelsOutput = isOutputLabel(node) && nodes[index + 1]?.type === "code";
        if (node.type === "heading" && !labelsOutput) this.#last = undefined;
        if ("children" in node) this.walk(node);
        kept.push(node);
        continue;
      }
      const fence = this.#read(node);
      if (this.#last && !fence.role && isNearlyOutputLabel(nodes[index - 1])) {
        const hint = 'to have it checked, put just "Output" above it';
        this.context.report.info(fence.origin, "This fence is not taken as an Output", hint);
      }
      const isOutput = !fence.role && !fence.isHidden && isOutputLabel(nodes[index - 1]);
      const block = isOutput ? this.#output(fence) : this.#code(fence);
      if (block) {
        this.blocks.set(node, block);
        kept.push(node);
      } else if (isOutput) kept.pop();
    }
    parent.children = kept;
  }

  #read(node: CodeNode): Fence {
    const written = this.rendered.text.slice(
      node.position?.start.offset,
      node.position?.end.offset,
    );
    const origin = this.rendered.originOf(node.position?.start.offset ?? 0);
    const opening = /^(`{3,}|~{3,})/.exec(written)?.[0];
    if (opening && !(written.includes("\n") && written.trimEnd().endsWith(opening))) {
      this.context.report.error(origin, "This fence is never closed", `end it with ${opening}`);
    }
    const fence = readFence(node, origin, this.context);
    // An indented block has no line of its own before its code.
    return opening ? fence : { ...fence, origin: { ...origin, line: origin.line - 1 } };
  }

  #output(fence: Fence): CodeBlock | undefined {
    const last = this.#last;
    if (!last || last.program.output) return listing({ ...fence, language: "text" });
    const compare = fence.compare ?? last.fence.compare ?? "exact";
    const output = { text: fence.text, compare, line: fence.origin.line };
    if (last.fence.role !== "starter") last.program.output = output;
    // An exercise's code is not in the text, so its Output has to stand alone.
    return "type" in last.program ? undefined : listing({ ...fence, language: "text" });
  }

  #code(fence: Fence): CodeBlock | undefined {
    const { language, role, origin, isHidden } = fence;
    const text = withPlainSpaces(fence.text);
    if (role === "check") this.checkBlocks.push({ text, line: origin.line + 1, isHidden });
    if (role === "check" || (isHidden && role !== "solution")) return undefined;
    if (!isSdk(language)) {
      if (role && role !== "norun") this.#misplaced(origin, `A ${role} cannot be ${language}`);
      this.#last = undefined;
      return isHidden ? undefined : listing(fence);
    }
    if (role === "equivalent" && this.#addEquivalent({ ...fence, text })) return undefined;

    const program: Program = { language, line: origin.line + 1, ...highlight(text, language) };
    if (role === "starter" || role === "solution") {
      this.exerciseFences.push({ role, program, isHidden });
      this.#last = { program, fence };
      return undefined;
    }
    const snippet: Snippet = { type: "snippet", ...program };
    if (role === "norun") snippet.notRunnable = MARKED_NORUN;
    this.#last = { program: snippet, fence };
    return snippet;
  }

  #addEquivalent({ text, language, origin }: Fence): boolean {
    const program = this.#last?.program;
    if (language === TARGET && program && program.language !== language) {
      program.equivalent = {
        ...highlight(text, language),
        handWritten: true,
        line: origin.line + 1,
      };
      return true;
    }
    this.context.report.error(
      origin,
      "An equivalent is TypeScript, and follows the Java, Python or Go that it stands for",
      "put it right after that fence, in the same SDK block",
    );
    return false;
  }

  #misplaced(origin: Origin, message: string): void {
    this.context.report.error(origin, message, "label it java, python, go or typescript");
  }
}

function listing({ text, language, origin }: Fence): CodeBlock {
  return { type: "listing", language, line: origin.line + 1, ...highlight(text, language) };
}
