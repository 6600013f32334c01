import type { ContentNode, Exercise } from "../../course/types";

/** A stretch of a lesson's content: from `start` up to, and without, `end`. */
export interface Stretch {
  start: number;
  end: number;
}

/** How a course whose programs are files of their own heads its task. */
const TASK_HEADING = /\b(exercise|challenge|task)/i;

/**
 * The words that set an exercise. Its part of the text may also teach, with snippets, so these are
 * the prose around its code, between headings and snippets. There may be none.
 */
export function findTask(content: ContentNode[], { task, starter, solution }: Exercise): Stretch {
  const code = starter ?? solution;
  const [from, to] = code?.sourceFile ? [0, content.length] : task;
  const part = content.slice(from, to);
  const last = part.findLastIndex((node) =>
    code?.sourceFile
      ? isHeading(node) && TASK_HEADING.test(textOf(node))
      : typeof node !== "string" && (node.line ?? Infinity) < (code?.line ?? Infinity),
  );
  if (last < 0) return { start: to, end: to };

  const border = part.findLastIndex((node, index) => index <= last && isBorder(node));
  const next = part.findIndex((node, index) => index > last && isBorder(node));
  // With nothing above to set it apart from the lesson, the last paragraph is the best guess.
  const start = border < 0 && from === 0 ? last : isHeading(part[border]) ? border : border + 1;
  return { start: from + start, end: next < 0 ? to : from + next };
}

export function isHeading(node: ContentNode | undefined): boolean {
  return typeof node === "object" && node.type === "element" && /^h\d$/.test(node.tag);
}

export function hasWords(task: ContentNode[]): boolean {
  return task.some((node) => !isHeading(node) && textOf(node).trim() !== "");
}

function isBorder(node: ContentNode): boolean {
  return isHeading(node) || (typeof node !== "string" && node.type === "snippet");
}

function textOf(node: ContentNode): string {
  if (typeof node === "string") return node;
  return node.type === "element" ? (node.children ?? []).map(textOf).join("") : node.text;
}
