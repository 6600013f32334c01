import type { ContentNode, Program } from "../../course/types";

/** A stretch of a lesson's content: from `start` up to, and without, `end`. */
export interface Stretch {
  start: number;
  end: number;
}

/** How a course whose programs are files of their own heads its task. */
const TASK_HEADING = /\b(exercise|challenge|task)/i;

/** The words that set an exercise: the prose around its starter, between headings and snippets. */
export function findTask(content: ContentNode[], starter: Program): Stretch | undefined {
  const last = content.findLastIndex((node) =>
    starter.sourceFile
      ? isHeading(node) && TASK_HEADING.test(textOf(node))
      : typeof node !== "string" && node.line !== undefined && node.line < starter.line,
  );
  if (last < 0) return undefined;
  const border = content.findLastIndex((node, index) => index <= last && isBorder(node));
  const next = content.findIndex((node, index) => index > last && isBorder(node));
  const end = next < 0 ? content.length : next;
  // With nothing above to set it apart, the last paragraph is the best guess.
  const start = border < 0 ? last : isHeading(content[border]) ? border : border + 1;
  const hasWords = content
    .slice(start, end)
    .some((node) => !isHeading(node) && textOf(node).trim());
  return hasWords ? { start, end } : undefined;
}

export function isHeading(node: ContentNode | undefined): boolean {
  return typeof node === "object" && node.type === "element" && /^h\d$/.test(node.tag);
}

function isBorder(node: ContentNode): boolean {
  return isHeading(node) || (typeof node !== "string" && node.type === "snippet");
}

function textOf(node: ContentNode): string {
  if (typeof node === "string") return node;
  return node.type === "element" ? (node.children ?? []).map(textOf).join("") : node.text;
}
