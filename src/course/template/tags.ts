import type { Sdk } from "../../languages";
import { excerpt } from "../problems";
import { ConditionError, parseCondition } from "./condition";

export type TagMeaning =
  | { kind: "if" | "else-if"; sdks: Sdk[]; strings: string[] }
  | { kind: "else" | "end" | "comment" | "sdk" }
  /** Braces that are no tag of ours: fine in code, a fault in prose. */
  | { kind: "foreign" };

export type Tag = TagMeaning & {
  start: number;
  end: number;
  trimsBefore: boolean;
  trimsAfter: boolean;
  /** What is wrong with it. It still has its likeliest meaning. */
  fault?: { message: string; hint: string };
};

const OPENING = /\{\{(?!\{)(-\s)?/g;
const COMMENT_CLOSING = /\*\/(\s-|\s*)\}\}/y;
/** Up to the closing braces. One brace will do, so that the slip can be named. */
const ACTION = /([^{}]*?)(\s-)?(\}\}?)/y;
const EXAMPLE = 'write it like {{if (eq .Sdk "go")}}';

/** Finds all that stands in double braces. */
export function findTags(source: string): Tag[] {
  const tags: Tag[] = [];
  const lastCommentEnd = source.lastIndexOf("*/");
  for (const opening of source.matchAll(OPENING)) {
    const start = opening.index;
    if (start < (tags.at(-1)?.end ?? 0)) continue;
    const inside = start + opening[0].length;
    const read = (inside < lastCommentEnd && comment(source, inside)) || action(source, inside);
    tags.push({ start, trimsBefore: Boolean(opening[1]), ...read });
  }
  return tags;
}

type ReadTag = TagMeaning & Pick<Tag, "end" | "trimsAfter" | "fault">;

function comment(source: string, inside: number): ReadTag | undefined {
  if (!/^ ?\/\*/.test(source.slice(inside, inside + 3))) return undefined;
  const commentEnd = source.indexOf("*/", inside + 2);
  const closing = commentEnd < 0 ? null : matchAt(COMMENT_CLOSING, source, commentEnd);
  if (!closing) return undefined;
  return {
    kind: "comment",
    end: commentEnd + closing[0].length,
    trimsAfter: closing[1].endsWith("-"),
  };
}

function action(source: string, inside: number): ReadTag {
  const match = matchAt(ACTION, source, inside);
  const meaning = match ? meaningOf(match[1].trim()) : undefined;
  if (!match || !meaning) return { kind: "foreign", end: inside, trimsAfter: false };

  const tag = { ...meaning, end: inside + match[0].length, trimsAfter: Boolean(match[2]) };
  if (match[3] === "}}") return tag;
  // `[][]int{{end}, {2}}` is code.
  if (!/^[ \t]*(\n|$)/.test(source.slice(tag.end, tag.end + 80))) {
    return { kind: "foreign", end: inside, trimsAfter: false };
  }
  return { ...tag, fault: { message: "This tag ends with one brace", hint: "close it with }}" } };
}

function meaningOf(action: string): (TagMeaning & Pick<Tag, "fault">) | undefined {
  if (action === "end" || action === "else") return { kind: action };
  if (/^\$?\.Sdk$/.test(action)) return { kind: "sdk" };

  const [, otherwise, condition] = /^(else\s+)?if\b([^]*)/.exec(action) ?? [];
  if (condition === undefined) return undefined;
  const kind = otherwise ? "else-if" : "if";
  try {
    return { kind, ...parseCondition(condition) };
  } catch (error) {
    if (!(error instanceof ConditionError)) throw error;
    // Java's double-brace initialiser may open with an `if` statement.
    if (condition.includes(";") && !/\.sdk/i.test(condition)) return undefined;
    const message = `The condition in {{${excerpt(action)}}} cannot be read: ${error.message}`;
    return { kind, sdks: [], strings: [], fault: { message, hint: EXAMPLE } };
  }
}

function matchAt(sticky: RegExp, source: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(source);
}
