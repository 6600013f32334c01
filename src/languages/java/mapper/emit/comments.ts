import type { Node } from "web-tree-sitter";
import { CommentPool } from "../../../shared/mapper/comments";
import { comment } from "../../../shared/mapper/emitter";
import { isComment } from "../syntax";

/** Carries comments over, each exactly once. */
export class Comments {
  readonly #pool: CommentPool<Node>;

  constructor(root: Node) {
    const comments = root.descendantsOfType(["line_comment", "block_comment"]);
    this.#pool = new CommentPool(comments, (node) => node.startIndex);
  }

  write(node: Node): string {
    this.#pool.take(node.startIndex, node.endIndex);
    if (node.type === "line_comment") {
      return comment(node.text.slice("//".length));
    }
    return `${node.text.replace(/(?![\n\t])[\p{Cc}\u2028\u2029]/gu, " ")}\n`;
  }

  /** The comments that stand directly before a node. */
  before(node: Node): string {
    let code = "";
    for (let each = node.previousSibling; each && isComment(each); each = each.previousSibling) {
      code = this.leftIn(each) + code;
    }
    return code;
  }

  /** The comments inside a node that found no place in its translation. */
  leftIn(node: Node): string {
    return this.#pool
      .take(node.startIndex, node.endIndex)
      .map((each) => this.write(each))
      .join("");
  }

  /** Translates statements or members in a row, keeping the comments and blank lines among them. */
  sequence(nodes: Node[], translate: (node: Node) => string): string {
    let code = "";
    let lastRow: number | undefined;
    for (const node of nodes) {
      const gap = node.startPosition.row - (lastRow ?? node.startPosition.row - 1);
      const own = isComment(node) ? this.write(node) : translate(node);
      if (own !== "") {
        const separator = gap === 0 && isComment(node) ? " " : "\n".repeat(gap > 1 ? 2 : 1);
        code += separator + (this.leftIn(node) + own).trimEnd();
      }
      lastRow = node.endPosition.row;
    }
    return `${code}\n`;
  }
}
