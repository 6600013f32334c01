import type { Root } from "mdast";
import { directiveFromMarkdown } from "mdast-util-directive";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { directive } from "micromark-extension-directive";
import { gfm } from "micromark-extension-gfm";
import type { Construct, Extension } from "micromark-util-types";
import { visit } from "unist-util-visit";
import { LIMITS } from "../../model/limits";

const COLON = 58;
const MARKS_IN_A_PARAGRAPH = 1000;

/** Only `:::name` blocks: the inline kind of directive would swallow prose like `key:value`. */
const [containerDirective] = [directive().flow?.[COLON] ?? []].flat();

/** Each quote or list that a line opens costs the parser a pass over the rest of it. */
const TOO_MANY_CONTAINERS = new RegExp(
  `^(?: {0,4}(?:>|[-+*] |\\d{1,9}[.)] )){${LIMITS.nesting + 1}}`,
  "m",
);

/** GitHub's markdown, with `:::hint` blocks. Throws a RangeError if it is nested too deep. */
export function parseMarkdown(text: string): Root {
  // Hints that are never closed nest, and each is another pass over the rest of the text.
  const hints = text.match(/^ *:{3,} *[a-z]/gim)?.length ?? 0;
  if (hints > LIMITS.nesting || TOO_MANY_CONTAINERS.test(text))
    throw new RangeError("Nested too deep");
  const tree = fromMarkdown(closeUpHints(withPlainIndents(text)), {
    extensions: [
      gfm({ singleTilde: false }),
      { flow: { [COLON]: containerDirective } },
      markLimit(),
    ],
    mdastExtensions: [gfmFromMarkdown(), directiveFromMarkdown()],
  });
  limitDepth(tree);
  return tree;
}

/** Pairing emphasis and brackets takes more than quadratic time, so a paragraph has a budget. */
function markLimit(): Extension {
  const counts = new WeakMap<object, number>();
  const counter: Construct = {
    tokenize(_effects, _ok, nok) {
      const count = (counts.get(this) ?? 0) + 1;
      if (count > MARKS_IN_A_PARAGRAPH) throw new RangeError("Nested too deep");
      counts.set(this, count);
      return nok;
    },
  };
  return {
    text: Object.fromEntries(Array.from("*_~[]", (mark) => [mark.charCodeAt(0), counter])),
  };
}

interface Tree {
  type: string;
  children?: Tree[];
}

export function limitDepth(node: Tree, depth = 0): void {
  // The root and the innermost paragraph and text are not nesting.
  if (depth > LIMITS.nesting + 2) throw new RangeError("Nested too deep");
  for (const child of node.children ?? []) limitDepth(child, depth + 1);
}

/** Text copied from a web page has no-break spaces where markdown and Python need plain ones. */
function withPlainIndents(text: string): string {
  if (!text.includes("\u00a0")) return text;
  const lineStart = /^[ \t\u00a0>]*(?:(?:#{1,6}|[-+*]|\d{1,9}[.)]|:{3,})[ \u00a0]+)?/gm;
  return text.replace(lineStart, (start) => start.replaceAll("\u00a0", " "));
}

/** Makes `::: hint` a `:::hint` of the same length. */
function closeUpHints(text: string): string {
  return text.replace(/^( *:{3,})( +)(hint)(?= *$)/gim, "$1$3$2");
}

/** Where markdown has code or an HTML comment, in order. */
export function codeRanges(text: string): { start: number; end: number }[] {
  const ranges: { start: number; end: number }[] = [];
  visit(parseIfShallow(text), (node) => {
    const isComment = node.type === "html" && node.value.trimStart().startsWith("<!--");
    if (node.type === "code" || node.type === "inlineCode" || isComment) {
      ranges.push({ start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 });
    }
  });
  return ranges;
}

function parseIfShallow(text: string): Root {
  try {
    return parseMarkdown(text);
  } catch (error) {
    if (error instanceof RangeError) return { type: "root", children: [] };
    throw error;
  }
}
