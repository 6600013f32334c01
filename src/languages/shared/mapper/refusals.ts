import type { Node, Point } from "web-tree-sitter";
import { LIMITS } from "../../../model/limits";
import type { Position } from "../../../model/problem";
import type { NameHelp } from "../stubs/types";
import type { Fix, MapProblem } from "./types";

const MOST_PROBLEMS = 50;
const EXCERPT_LENGTH = 30;

/** Collects all that cannot be mapped, so that the learner hears of it at once. */
export class Refusals {
  /** Lines that were put before a fragment to make it parse. */
  lineOffset = 0;
  /** The indentation that was taken off it. */
  columnOffset = 0;
  /** Set if a step changes a variable of the main program's: see `MapResult.losesChanges`. */
  losesChanges = false;
  /** Set if `names` decide whether the program is right. It is then translated again, with them. */
  wantsNames = false;
  readonly #problems = new Map<string, MapProblem>();

  /** A translation that finds a problem while `names` is empty is made again, with them. */
  constructor(readonly names: NameHelp = { real: {}, foreign: {} }) {}

  get problems(): MapProblem[] {
    return [...this.#problems.values()]
      .sort((a, b) => a.position.line - b.position.line || a.position.column - b.position.column)
      .slice(0, MOST_PROBLEMS);
  }

  /** Where a node stands in the learner's own text. */
  positionOf(node: Node): Position {
    return this.position(node.startPosition);
  }

  /** The fix that writes `text` in a node's place. */
  replacement(node: Node, text: string): Fix {
    const edit = { start: this.positionOf(node), end: this.position(node.endPosition), text };
    return { title: `Change to \`${text}\``, edits: [edit] };
  }

  /** Valid code that has no faithful equivalent. `construct` names it: "A `goto` statement". */
  unsupported(node: Node, construct: string, hint: string): void {
    const message = `${construct} is not supported here`;
    this.add({ kind: "unsupported", message, hint, ...this.#range(node) });
  }

  /** Code that its own language would reject. */
  invalid(node: Node, message: string, hint: string, fix?: Fix): void {
    this.add({ kind: "invalid", message, hint, fix, ...this.#range(node) });
  }

  add(problem: MapProblem): void {
    const { line, column } = problem.position;
    this.#problems.set(`${line}:${column}:${problem.message}`, problem);
  }

  /** Reports syntax errors and nesting past the limit. True if the tree is safe to translate. */
  checkSyntax(root: Node, title = "Syntax error"): boolean {
    const before = this.#problems.size;
    // A loop and not recursion: the tree's depth is what is being checked.
    const pending: [Node, number][] = [[root, 0]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, depth] = next;
      if (depth > LIMITS.nesting) {
        const construct = `Code nested more than ${LIMITS.nesting} levels deep`;
        this.unsupported(node, construct, "give some of its parts a name of their own");
        break;
      }
      if (node.isMissing) {
        this.invalid(node, `${title}: \`${node.type}\` is missing`, "add it here");
      } else if (node.isError) {
        const excerpt = node.text.split("\n")[0].slice(0, EXCERPT_LENGTH);
        const hint = "check the brackets, quotes and punctuation on and before this line";
        this.invalid(node, `${title} near \`${excerpt}\``, hint);
      } else {
        for (const child of node.hasError ? node.children : node.namedChildren) {
          pending.push([child, depth + 1]);
        }
      }
    }
    if (root.hasError && this.#problems.size === before) {
      this.invalid(root, title, "check the indentation and the ends of statements");
    }
    return this.#problems.size === before;
  }

  #range(node: Node): Pick<MapProblem, "position" | "end"> {
    return { position: this.positionOf(node), end: this.position(node.endPosition) };
  }

  /** Where a point of the parsed text is in the learner's own. */
  position({ row, column }: Point): Position {
    return { line: Math.max(1, row + 1 - this.lineOffset), column: column + 1 + this.columnOffset };
  }
}
