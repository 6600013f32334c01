import { locator, type Report } from "../problems";
import { COMPARISONS } from "../rules";
import { LEVELS } from "../types";
import {
  choiceField,
  idField,
  readMetadata,
  sdksField,
  textField,
  type Metadata,
} from "./metadata";

const FIELDS = {
  id: idField,
  title: textField,
  sdk: sdksField,
  level: choiceField(LEVELS),
  compare: choiceField(COMPARISONS),
  /** Used when the file is decoded. */
  encoding: textField,
};

export interface FrontMatter extends Metadata<typeof FIELDS> {
  /** The file with its front matter blanked, so that lines keep their numbers. */
  body: string;
}

export function readFrontMatter(text: string, report: Report): FrontMatter {
  const none = { values: {}, places: {}, body: text };
  const start = afterLeadingComments(text);
  const rest = text.slice(start);
  const opening = /^---[ \t]*\n/.exec(rest)?.[0];
  if (!opening) return none;

  const closing = /\n(---|\.\.\.)[ \t]*(?=\n|$)/.exec(rest);
  if (!closing) {
    if (/^\w+:/.test(rest.slice(opening.length))) {
      report.error(locator(text)(start), "The front matter is never closed", "end it with ---");
    }
    return none;
  }
  const blank = (end: number): string => text.slice(0, end).replace(/[^\n]+/g, "");
  const yaml = blank(start + opening.length) + rest.slice(opening.length, closing.index + 1);
  const end = start + closing.index + closing[0].length;
  return { ...readMetadata(yaml, FIELDS, report), body: blank(end) + text.slice(end) };
}

/** A licence often comes first. */
function afterLeadingComments(text: string): number {
  const commentOrSpace = /\s+|<!--[^]*?-->/y;
  let offset = 0;
  while (commentOrSpace.test(text)) offset = commentOrSpace.lastIndex;
  return offset;
}
