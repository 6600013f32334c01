import type { Node } from "web-tree-sitter";
import { CommentPool } from "../../../shared/mapper/comments";
import { comment } from "../../../shared/mapper/emitter";

/** Carries comments and blank lines over, each comment once. */
export class Comments {
  readonly #pool: CommentPool<Node>;

  constructor(root: Node) {
    this.#pool = new CommentPool(root.descendantsOfType("comment"), (node) => node.startIndex);
  }

  /**
   * Translates the items inside a node, a line each. A comment inside an item that nothing has
   * claimed goes above it.
   */
  lines(outer: Node, items: Node[], translate: (item: Node, index: number) => string): string {
    let previous: Node | undefined;
    const lines = items.map((item, index) => {
      const above = this.above(item, previous, outer);
      const code = translate(item, index);
      const inside = this.#pool.take(item.startIndex, item.endIndex).map(render).join("");
      const beside = this.beside(item, items[index + 1]?.startIndex ?? outer.endIndex);
      previous = item;
      return above + inside + code + (beside || (code && "\n"));
    });
    return lines.join("") + this.rest(outer, previous);
  }

  /** The comments and blank lines between an item and the one before it. */
  above(item: Node, previous: Node | undefined, outer: Node): string {
    const comments = this.#pool.take(previous?.endIndex ?? outer.startIndex, item.startIndex);
    return spaced([...comments, item], previous, (node) => (node === item ? "" : render(node)));
  }

  /** The comments that follow an item on its last line. */
  beside(item: Node, limit: number): string {
    const { row } = item.endPosition;
    const comments = this.#pool.take(
      item.endIndex,
      limit,
      (node) => node.startPosition.row === row,
    );
    return comments.map((node) => ` ${render(node)}`).join("");
  }

  /** The comments after the last item. */
  rest(outer: Node, last: Node | undefined): string {
    return spaced(
      this.#pool.take(last?.endIndex ?? outer.startIndex, outer.endIndex),
      last,
      render,
    );
  }
}

function spaced(nodes: Node[], previous: Node | undefined, show: (node: Node) => string): string {
  return nodes
    .map((node, index) => {
      const before = nodes[index - 1] ?? previous;
      const isApart = before && node.startPosition.row > before.endPosition.row + 1;
      return (isApart ? "\n" : "") + show(node);
    })
    .join("");
}

function render({ text }: Node): string {
  const isLine = text.startsWith("//");
  return comment(
    isLine
      ? text.slice(2)
      : text
          .slice(2, -2)
          .replace(/^[ \t]*\*(?= |$)/gm, "")
          .trim(),
  );
}
