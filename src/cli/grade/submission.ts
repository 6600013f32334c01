import { decodeText } from "../../course/decode";
import { memoryFiles } from "../../course/files";
import { withPlainSpaces } from "../../course/plain-spaces";
import type { Report } from "../../course/problems";
import { readText } from "../../course/sources/read-text";
import { readHandIn, type HandIn } from "../../hand-in";
import type { Sdk } from "../../languages";
import { reasonOf } from "../../runtime/retryable";
import { namesIn } from "./names";
import { languageOf, type Upload } from "./uploads";

interface Identity {
  file: string;
  name: string;
}

/** One row's worth of work. */
export type Submission = Identity &
  ({ handIn: HandIn } | { program: { source: string; language: Sdk } } | { fault: string });

export function submissionsOf(uploads: Upload[]): Submission[] {
  const names = namesIn(uploads.map(({ path }) => path));
  return uploads.map((upload, index) => {
    const identity = { file: upload.path, name: names[index] };
    try {
      return "fault" in upload
        ? { ...identity, fault: upload.fault }
        : read(upload.bytes, identity);
    } catch (error) {
      return { ...identity, fault: reasonOf(error) };
    }
  });
}

function read(bytes: Uint8Array, { file, name }: Identity): Submission {
  const language = languageOf(file);
  if (language) return { file, name, program: { source: programText(bytes), language } };
  const handIn = readHandIn(decodeText(bytes));
  return { file, name: handIn.name.trim().normalize() || name, handIn };
}

/** As `pipeschool run` reads it. */
function programText(bytes: Uint8Array): string {
  const report: Report = {
    error(_position, message, hint) {
      throw new Error(`${message}; ${hint}`);
    },
    warning() {},
    info() {},
  };
  return withPlainSpaces(readText(memoryFiles({ program: bytes }), "program", report)!);
}
