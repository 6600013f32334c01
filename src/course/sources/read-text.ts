import { LIMITS } from "../../model/limits";
import { decode, isKnownEncoding } from "../decode";
import type { CourseFiles } from "../files";
import { FILE_START, locator, type Report } from "../problems";

export const OUTSIDE_THE_COURSE = {
  message: "is a link that leads out of the course folder",
  hint: "copy the file into the course",
};

/** In front matter, or in a Python file's opening comment. */
const DECLARED_ENCODING = /^(?:encoding:|#.*coding[:=]) *["']?([\w-]+)/m;

/** A course file's text. If there is none to be had, the report says why. */
export function readText(files: CourseFiles, path: string, report: Report): string | undefined {
  const bytes = readBytes(files, path, report, LIMITS.sourceBytes);
  const text = bytes && textOf(bytes, report);
  if (text !== null) return text;
  return void report.error(
    FILE_START,
    "This file is not text: it holds a NUL character",
    "save it as UTF-8 text",
  );
}

/** As `readText`, but a data folder may also hold the workbook that its text was exported from. */
export function readDataText(files: CourseFiles, path: string, report: Report): string | undefined {
  const bytes = readBytes(files, path, report, LIMITS.dataFileBytes);
  const text = bytes && textOf(bytes, report);
  if (text !== null) return text;
  const message = "This file is not text, so no pipeline can read it";
  return void report.warning(FILE_START, message, "save it as UTF-8 text, or move it");
}

function readBytes(
  files: CourseFiles,
  path: string,
  report: Report,
  limit: number,
): Uint8Array | undefined {
  const refuse = (message: string, hint: string): undefined =>
    void report.error(FILE_START, `This file ${message}`, hint);

  const entry = files.stat(path);
  if (entry?.kind === "outside") return refuse(OUTSIDE_THE_COURSE.message, OUTSIDE_THE_COURSE.hint);
  if (entry?.kind !== "file") return refuse("is missing", "add it");
  if (entry.bytes > limit) return refuse(`is larger than ${limit / 2 ** 20} MB`, "split it");
  return files.read(path);
}

/** Null if the bytes are not text. */
function textOf(bytes: Uint8Array, report: Report): string | null {
  const first = decode(bytes);
  if (first.text.includes("\0")) return null;
  if (!first.guessed) return first.text;

  const declared = DECLARED_ENCODING.exec(first.text)?.[1].replace(/^latin-/i, "latin");
  if (declared && isKnownEncoding(declared)) return decode(bytes, declared).text;
  const offset = first.text.search(/[\u0080-\uffff]/);
  report.warning(
    locator(first.text)(offset),
    `This file is not UTF-8, so it was read as ${first.encoding}, with "${first.text[offset]}" here`,
    "if that is wrong, save it as UTF-8",
  );
  return first.text;
}
