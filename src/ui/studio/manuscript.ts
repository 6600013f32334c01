import { create } from "zustand";
import { LIMITS } from "../../model/limits";
import { addOwnFile } from "../files/own-files";
import { readOwnFile } from "../files/read-own-file";
import { messageOf } from "../loading/resource";
import { courseKey } from "../progress/course-key";
import { isObject } from "../storage/saved-records";
import { records, useRecord } from "../storage/storage";
import type { NoticeProps } from "../widgets/notice";
import sampleLesson from "./sample-lesson.md?raw";

/** The lesson that is being written. */
export interface Manuscript {
  name: string;
  markdown: string;
}

const SAMPLE: Manuscript = { name: "adding-up.md", markdown: sampleLesson };

/** The outcome of the last thing that the writer asked for. */
export const useStudioNotice = create<{ notice?: NoticeProps }>(() => ({}));

export function tell(notice: NoticeProps | undefined): void {
  useStudioNotice.setState({ notice });
}

function isManuscript(value: unknown): value is Manuscript {
  return isObject(value) && typeof value.name === "string" && typeof value.markdown === "string";
}

export function useManuscript(): Manuscript {
  return useRecord(courseKey("manuscript"), isManuscript) ?? SAMPLE;
}

export function readManuscript(): Manuscript {
  return records.read(courseKey("manuscript"), isManuscript) ?? SAMPLE;
}

export function saveManuscript(manuscript: Manuscript): void {
  records.write(courseKey("manuscript"), isManuscript, manuscript);
}

/** Puts other text in the editor, with a way back. */
export function replaceManuscript(manuscript: Manuscript, message: string): void {
  const before = readManuscript();
  saveManuscript(manuscript);
  const Undo = (): void => replaceManuscript(before, `Went back to the earlier ${before.name}.`);
  tell({ children: message, actions: { Undo } });
}

/** Opens markdown as the lesson, and takes any other text file as data for its pipelines. */
export async function openFiles(files: File[]): Promise<void> {
  const isLesson = ({ name }: File): boolean => /\.(md|markdown)$/i.test(name);
  const [lesson, second] = files.filter(isLesson);
  try {
    if (second) throw new Error("The studio holds one lesson. Open one markdown file at a time.");
    for (const file of files.filter((other) => other !== lesson)) {
      addOwnFile(await readOwnFile(file));
      tell({ children: `Pipelines in this tab can now read ${file.name}.` });
    }
    if (lesson) await openLesson(lesson);
  } catch (error) {
    tell({ tone: "danger", children: messageOf(error) });
  }
}

async function openLesson(file: File): Promise<void> {
  if (file.size > LIMITS.sourceBytes)
    throw new Error(`${file.name} is larger than 1 MB. Split it.`);
  const { name, text, encoding } = await readOwnFile(file);
  const guess = encoding.startsWith("utf-")
    ? ""
    : ` It is not UTF-8, so it was read as ${encoding}: check its accents.`;
  replaceManuscript({ name, markdown: text }, `Opened ${name}.${guess}`);
}
