import type { Root } from "mdast";
import { directiveFromMarkdown } from "mdast-util-directive";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { directive } from "micromark-extension-directive";
import { gfm } from "micromark-extension-gfm";
import { visit } from "unist-util-visit";

const COLON = 58;

/** Only `:::name` blocks: the inline kind of directive would swallow prose like `key:value`. */
const [containerDirective] = [directive().flow?.[COLON] ?? []].flat();

/** GitHub's markdown, with `:::hint` blocks. */
export function parseMarkdown(text: string): Root {
  return fromMarkdown(closeUpHints(text), {
    extensions: [gfm({ singleTilde: false }), { flow: { [COLON]: containerDirective } }],
    mdastExtensions: [gfmFromMarkdown(), directiveFromMarkdown()],
  });
}

/** Makes `::: hint` a `:::hint` of the same length. */
function closeUpHints(text: string): string {
  return text.replace(/^( *:{3,})( +)(hint)(?= *$)/gim, "$1$3$2");
}

/** Where markdown has code or an HTML comment, in order. */
export function codeRanges(text: string): { start: number; end: number }[] {
  const ranges: { start: number; end: number }[] = [];
  visit(parseMarkdown(text), (node) => {
    const isComment = node.type === "html" && node.value.trimStart().startsWith("<!--");
    if (node.type === "code" || node.type === "inlineCode" || isComment) {
      ranges.push({ start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 });
    }
  });
  return ranges;
}
