import type { Nodes, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";

const LABEL = /^(expected )?output ?[:：.]?$/i;
/** Words that a writer may well have meant as the label, such as `The output is:`. */
const NEAR_LABEL = /^(\w+ ){0,2}output( \w+){0,2} ?[:：]?$/i;

function wordsOf(node: Nodes | undefined): string {
  const isText = node?.type === "paragraph" || node?.type === "heading";
  return isText ? toString(node).replace(/\s+/g, " ").trim() : "";
}

export function isOutputLabel(node: Nodes | undefined): boolean {
  return LABEL.test(wordsOf(node));
}

export function isNearlyOutputLabel(node: Nodes | undefined): boolean {
  return !isOutputLabel(node) && NEAR_LABEL.test(wordsOf(node));
}

/** With no blank line above it, a label is the last line of a paragraph. This parts the two. */
export function withLabelsApart(nodes: RootContent[]): RootContent[] {
  return nodes.flatMap((node, index): RootContent[] => {
    if (node.type !== "paragraph" || nodes[index + 1]?.type !== "code") return [node];
    const at = node.children.findLastIndex(
      (child) => child.type === "text" && child.value.includes("\n"),
    );
    const broken = node.children[at];
    if (broken?.type !== "text") return [node];

    const lineEnd = broken.value.lastIndexOf("\n");
    const before = { ...broken, value: broken.value.slice(0, lineEnd) };
    const after = { ...broken, value: broken.value.slice(lineEnd + 1) };
    const label = { ...node, children: [after, ...node.children.slice(at + 1)] };
    return isOutputLabel(label)
      ? [{ ...node, children: [...node.children.slice(0, at), before] }, label]
      : [node];
  });
}
