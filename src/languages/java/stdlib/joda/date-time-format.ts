import { PipelineError } from "../../../../model/problem";
import { IllegalArgumentException } from "../lang/exceptions";
import { millisOf } from "./duration";
import type { ReadableInstant } from "./instant";
import { utcMillis } from "./iso";

/** The pattern letters of year, month, day, hour, minute, second and millisecond. */
const FIELD_LETTERS = "yMdHmsS";
const PATTERN_PART = /'([^']*)'|([A-Za-z])\2*|./gs;

/** Literal text, or a field with its least number of digits. */
type Part = string | { field: number; width: number };

/** Prints and reads times in a pattern of numeric fields, in UTC. */
export class DateTimeFormatter {
  readonly #parts: Part[];

  constructor(pattern: string) {
    this.#parts = Array.from(pattern.matchAll(PATTERN_PART), readPart);
  }

  print(time: (ReadableInstant & { localDate?(): Date }) | number): string {
    const date = (typeof time === "object" && time.localDate?.()) || new Date(millisOf(time));
    const fields = date.toISOString().split(/\D/).map(Number);
    return this.#parts
      .map((part) =>
        typeof part === "string" ? part : String(fields[part.field]).padStart(part.width, "0"),
      )
      .join("");
  }

  parseMillis(text: string): number {
    const fields = [1970, 1, 1, 0, 0, 0, 0];
    let rest = text;
    for (const part of this.#parts) {
      const found =
        typeof part === "string" ? part : rest.match(`^\\d{1,${Math.max(2, part.width)}}`)?.[0];
      if (found === undefined || !rest.startsWith(found)) {
        throw new IllegalArgumentException(`Invalid format: "${text}"`);
      }
      if (typeof part !== "string") {
        fields[part.field] = Number(
          FIELD_LETTERS[part.field] === "S" ? found.padEnd(3, "0") : found,
        );
      }
      rest = rest.slice(found.length);
    }
    if (rest !== "") {
      throw new IllegalArgumentException(`Invalid format: "${text}" is malformed at "${rest}"`);
    }
    return utcMillis(fields);
  }
}

/** Makes formatters, as in Joda-Time. */
export const DateTimeFormat = {
  /** A pattern of `yyyy`, `MM`, `dd`, `HH`, `mm`, `ss`, `SSS`, punctuation and quoted text. */
  forPattern: (pattern: string): DateTimeFormatter => new DateTimeFormatter(pattern),
};

function readPart([part, quoted, letter]: RegExpExecArray): Part {
  if (letter === undefined) {
    return quoted === undefined ? part : quoted || "'";
  }
  if (!/^([yY]{4}|MM?|dd?|HH?|mm?|ss?|SSS)$/.test(part)) {
    throw new PipelineError(`The time pattern "${part}" is not supported here.`, {
      hint: "Use yyyy, MM, dd, HH, mm, ss and SSS.",
    });
  }
  return { field: FIELD_LETTERS.indexOf(letter.replace("Y", "y")), width: part.length };
}
