import type { Position } from "../../model/problem";
import type { Sdk } from "../../languages";
import { codeRanges } from "../markdown/parse";
import { excerpt, lastAtOrBefore, locator, type Report } from "../problems";
import { isUnknownSdk, USE_A_KNOWN_SDK } from "../sdk-names";
import { Blocks } from "./blocks";
import { namesIn } from "./condition";
import { findTags, type Tag } from "./tags";

/** Where a place in rendered text came from. */
export interface Origin extends Position {
  /** Who sees the SDK block around it, if there is one. */
  audience?: readonly Sdk[];
}

export interface Rendered {
  text: string;
  originOf(offset: number): Origin;
}

interface Piece {
  /** Absent for `{{.Sdk}}`. */
  text?: string;
  offset: number;
  audience?: readonly Sdk[];
}

/**
 * A lesson's text with SDK blocks, in the syntax of Go's text/template. Conditions depend on the
 * SDK alone, so a template is a flat list of pieces, each with the SDKs that see it.
 */
export class Template {
  /** False if its tags are at fault, so that what it renders is a guess. */
  sound = true;
  readonly #pieces: Piece[] = [];
  readonly #locate: (offset: number) => Position;

  constructor(
    private readonly source: string,
    private readonly report: Report,
  ) {
    this.#locate = locator(source);
    const found = findTags(source);
    const tags = found.filter(({ kind }) => kind !== "foreign");
    const blocks = new Blocks(tags, (tag, message, hint) => this.#fault(tag, message, hint));

    let previous: Tag | undefined;
    for (const tag of tags) {
      this.#addText(previous, tag, blocks.audience);
      if (tag.kind === "sdk") this.#pieces.push({ offset: tag.start, audience: blocks.audience });
      if (tag.fault) this.#fault(tag, tag.fault.message, tag.fault.hint);
      if ("strings" in tag) tag.strings.forEach((text) => this.#checkNames(tag, text));
      blocks.follow(tag);
      previous = tag;
    }
    this.#addText(previous, undefined, blocks.audience);
    blocks.finish();
    if (found.length > tags.length) this.#checkForeignTags(found);
  }

  render(sdk: Sdk): Rendered {
    const pieces = this.#pieces.filter(({ audience }) => audience?.includes(sdk) ?? true);
    const starts: number[] = [];
    let text = "";
    for (const piece of pieces) {
      starts.push(text.length);
      text += piece.text ?? sdk;
    }
    const originOf = (offset: number): Origin => {
      const index = lastAtOrBefore(starts, offset);
      const piece = pieces[index];
      if (!piece) return this.#locate(0);
      return { ...this.#locate(piece.offset + offset - starts[index]), audience: piece.audience };
    };
    return { text, originOf };
  }

  /** Whether some SDK block holds text for this SDK. */
  hasBlockFor(sdk: Sdk): boolean {
    return this.#pieces.some(({ text, audience }) => audience?.includes(sdk) && text?.trim());
  }

  #addText(after: Tag | undefined, before: Tag | undefined, audience?: readonly Sdk[]): void {
    let [start, end] = [after?.end ?? 0, before?.start ?? this.source.length];
    const isBlank = (offset: number): boolean => " \t\r\n".includes(this.source[offset]);
    while (after?.trimsAfter && start < end && isBlank(start)) start++;
    while (before?.trimsBefore && start < end && isBlank(end - 1)) end--;
    if (start < end) {
      this.#pieces.push({ text: this.source.slice(start, end), offset: start, audience });
    }
  }

  #checkNames(tag: Tag, text: string): void {
    const place = this.#locate(tag.start);
    const names = namesIn(text);
    for (const name of names.filter(isUnknownSdk)) {
      this.report.error(place, `"${excerpt(name)}" is not an SDK`, USE_A_KNOWN_SDK);
    }
    if (names.length > 1) {
      this.report.warning(
        place,
        `"${excerpt(text)}" names several SDKs in one string, which Go's own templates never match`,
        `write ${excerpt(names.map((name) => `"${name}"`).join(" "))}`,
      );
    }
  }

  #checkForeignTags(tags: Tag[]): void {
    const ranges = codeRanges(withoutOwnTags(this.source, tags));
    const starts = ranges.map(({ start }) => start);
    for (const tag of tags.filter(({ kind }) => kind === "foreign")) {
      const range = ranges[lastAtOrBefore(starts, tag.start)];
      if (range && range.start <= tag.start && tag.start < range.end) continue;
      const [written] = /^.*?(\}\}|$)/m.exec(this.source.slice(tag.start, tag.start + 80)) ?? [];
      this.#fault(
        tag,
        `${written} is not a template tag`,
        "use {{if}}, {{else if}}, {{else}} or {{end}}, or put it in backticks",
      );
    }
  }

  #fault(tag: Tag, message: string, hint: string): void {
    this.sound = false;
    this.report.error(this.#locate(tag.start), message, hint);
  }
}

/** Blanks the tags that start a line, which would hide a fence after them. Offsets stay true. */
function withoutOwnTags(source: string, tags: Tag[]): string {
  let text = "";
  for (const { kind, start, end } of tags) {
    if (kind === "foreign" || (start > 0 && source[start - 1] !== "\n")) continue;
    text += source.slice(text.length, start) + "\n".padStart(end - start);
  }
  return text + source.slice(text.length);
}
