import { decodeText } from "../../course/decode";
import { withPlainSpaces } from "../../course/plain-spaces";
import { readHandIn, type HandIn } from "../../hand-in";
import type { Sdk } from "../../languages";
import { reasonOf } from "../../runtime/retryable";
import { languageOf, type Upload } from "./uploads";

/** One row's worth of work. */
export type Submission = { file: string; name: string } & (
  { handIn: HandIn } | { program: { source: string; language: Sdk } } | { fault: string }
);

/** Where learning platforms put a learner's name, in a folder's name or a file's. */
const PLATFORM_NAMES = [
  // Moodle: FULL NAME_4021_assignsubmission_file_
  /^(.+?)_\d+_assignsubmission_/,
  // Blackboard: Week 1_LOGIN_attempt_2026-01-31-09-15-00_sum.py
  /_([^_]+)_attempt_\d{4}-\d\d-/,
  // Canvas: NAME_LATE_4021_88310_sum.py
  /^([^_]+)_(?:late_)?\d+_\d+_/i,
  // Brightspace: 4021-88310 - FULL NAME - Jan 31, 2026 915 AM
  /^\d+-\d+ - (.+?) - /,
];

export function readSubmission(upload: Upload): Submission {
  const { path: file } = upload;
  const name = nameIn(file);
  if ("fault" in upload) return { file, name, fault: upload.fault };

  const text = decodeText(upload.bytes);
  const language = languageOf(file);
  if (language) {
    return text.includes("\0")
      ? { file, name, fault: "This file is not text; ask for it as UTF-8 text" }
      : { file, name, program: { source: withPlainSpaces(text), language } };
  }
  try {
    const handIn = readHandIn(text);
    return { file, name: handIn.name.trim().normalize() || name, handIn };
  } catch (error) {
    return { file, name, fault: reasonOf(error) };
  }
}

/** The outermost name that a platform gave, since the learner chose the rest. Else the file's. */
function nameIn(path: string): string {
  const parts = path.split(/[/\\]/);
  const names = parts.flatMap((part) => PLATFORM_NAMES.map((form) => form.exec(part)?.[1]));
  return names.find(Boolean) ?? parts.at(-1)!.replace(/\.[^.]*$/, "");
}
