import type { Root as HtmlRoot } from "hast";
import { raw } from "hast-util-raw";
import type { Code as CodeNode, Root } from "mdast";
import type { ContainerDirective } from "mdast-util-directive";
import { toHast, type Handler } from "mdast-util-to-hast";
import { visit } from "unist-util-visit";
import { VFile } from "vfile";
import { CONTENT_TAGS } from "../types";

/** Stand-ins in the HTML tree. A lesson cannot write them, as unknown tags become text. */
export const CODE_TAG = "lesson-code";
export const HINT_TAG = "lesson-hint";

/** Tags that are shown as another, or whose content alone is kept. */
export const RENAMED_TAGS = new Map([
  ["h1", "h2"],
  ["s", "del"],
  ["tt", "code"],
  ["samp", "code"],
  ["var", "em"],
  ["center", "div"],
  ["figure", "div"],
  ["figcaption", "p"],
  ["tfoot", "tbody"],
]);

const KNOWN_TAGS = new Set([...CONTENT_TAGS, ...RENAMED_TAGS.keys(), "pre", "font"]);

/** The lesson as an HTML tree, not yet sanitised. Each code node's stand-in has its index. */
export function toHtmlTree(tree: Root, codeNodes: CodeNode[]): HtmlRoot {
  let hasHtml = false;
  visit(tree, (node) => {
    if (node.type === "text") node.value = withoutKramdownAttributes(node.value);
    if (node.type !== "html") return;
    node.value = escapeUnknownTags(node.value);
    hasHtml ||= node.value.trim() !== "";
  });

  const indexes = new Map(codeNodes.map((node, index) => [node, index]));
  const code: Handler = (_, node: CodeNode) => ({
    type: "element",
    tagName: CODE_TAG,
    properties: { id: String(indexes.get(node)) },
    children: [],
  });
  const containerDirective: Handler = (state, node: ContainerDirective) => ({
    type: "element",
    tagName: node.name.toLowerCase() === "hint" ? HINT_TAG : "blockquote",
    properties: {},
    children: state.all(node),
    position: node.position,
  });

  const html = toHast(tree, { allowDangerousHtml: true, handlers: { code, containerDirective } });
  // Without a file, `raw` drops every position, and with them the lines of faults.
  return (hasHtml ? raw(html, { file: new VFile() }) : html) as HtmlRoot;
}

/** Drops comments, and makes text of `<String>`, `<T>` and `<script>`. */
function escapeUnknownTags(html: string): string {
  const uncommented = html.includes("-->") ? html.replace(/<!--[^]*?-->/g, "") : html;
  return uncommented.replace(/<(\/?)([a-zA-Z][\w-]*)?/g, (opening, _, name = "") =>
    isKnownTag(name) ? opening : `&lt;${opening.slice(1)}`,
  );
}

/** `<BR>` is a tag, but `<B>` and `<Table>` are type arguments. */
function isKnownTag(name: string): boolean {
  const isShouted = name.length > 1 && name === name.toUpperCase();
  return KNOWN_TAGS.has(isShouted ? name.toLowerCase() : name);
}

/** Pages written for Jekyll carry lines like `{: .no_toc }`, which are not for the reader. */
function withoutKramdownAttributes(text: string): string {
  return text.replace(/^\{:[^}\n]*\}$/gm, "");
}
