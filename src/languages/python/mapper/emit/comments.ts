import { comment } from "../../../shared/mapper/emitter";
import type { Syntax, SyntaxTree } from "../syntax";

/** Hands out the source's comments in order, each once. */
export class Comments {
  #next = 0;

  constructor(private readonly tree: SyntaxTree) {}

  /** The comments that stand before a node. One that ended a line of code still ends one. */
  before(node: Syntax): string {
    let text = "";
    while (this.#pending && this.#pending.start < node.start) {
      const found = this.#take();
      const opening = found.lead.trim() === "" && text === "" ? "\n" : " ";
      text += opening + this.#render(found);
    }
    return text;
  }

  /** As `before`, where a line has just begun, and with the blank lines between them. */
  linesBefore(node: Syntax | undefined): string {
    let text = "";
    while (this.#pending && this.#pending.start < (node?.start ?? Infinity)) {
      const found = this.#take();
      text += this.#gap(found) + this.#render(found);
    }
    return node ? text + this.#gap(node) : text;
  }

  /** Ends a statement's line, with the comments in and after it that are still left. */
  endOfLine(statement: Syntax): string {
    const lineEnd = this.tree.source.indexOf("\n", statement.end);
    let text = "";
    while (this.#pending && (lineEnd < 0 || this.#pending.start < lineEnd)) {
      text += ` ${this.#render(this.#take())}`;
    }
    return text || "\n";
  }

  get #pending(): Syntax | undefined {
    return this.tree.comments[this.#next];
  }

  #take(): Syntax {
    return this.tree.comments[this.#next++];
  }

  #render({ text }: Syntax): string {
    return comment(text.slice(1));
  }

  #gap(node: Syntax): string {
    const lineStart = node.start - node.lead.length;
    const above = this.tree.source.slice(Math.max(0, lineStart - 80), lineStart);
    return /\n[ \t]*\n$/.test(above) ? "\n" : "";
  }
}
