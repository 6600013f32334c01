import { CommentPool } from "../../../shared/mapper/comments";
import { comment } from "../../../shared/mapper/emitter";
import type { Syntax, SyntaxTree } from "../syntax";

/** Carries comments and blank lines over, in the order of the source. */
export class Comments {
  readonly #pool: CommentPool<Syntax>;

  constructor(private readonly tree: SyntaxTree) {
    this.#pool = new CommentPool(tree.comments, ({ start }) => start);
  }

  /** The comments that stand before a node. One that ended a line of code still ends one. */
  before(node: Syntax): string {
    return this.#pool
      .take(0, node.start)
      .map((found, index) => (index === 0 && found.lead.trim() === "" ? "\n" : " ") + render(found))
      .join("");
  }

  /** As `before`, where a line has just begun, and with the blank lines between them. */
  linesBefore(node: Syntax | undefined): string {
    const comments = this.#pool.take(0, node?.start ?? Infinity);
    const text = comments.map((found) => this.#gap(found) + render(found)).join("");
    return node ? text + this.#gap(node) : text;
  }

  /** Ends a statement's line, with the comments in and after it that are still left. */
  endOfLine(statement: Syntax): string {
    const lineEnd = this.tree.source.indexOf("\n", statement.end);
    const comments = this.#pool.take(0, lineEnd < 0 ? Infinity : lineEnd);
    return comments.map((found) => ` ${render(found)}`).join("") || "\n";
  }

  #gap(node: Syntax): string {
    const lineStart = node.start - node.lead.length;
    const above = this.tree.source.slice(Math.max(0, lineStart - 80), lineStart);
    return /\n[ \t]*\n$/.test(above) ? "\n" : "";
  }
}

function render({ text }: Syntax): string {
  return comment(text.slice(1));
}
