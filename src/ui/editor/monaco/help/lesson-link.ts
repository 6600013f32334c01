import { editor, type IMarkdownString } from "monaco-editor/editor";
import type { Sdk } from "../../../../languages";
import type { Entry } from "../../../../reference/types";
import { currentCourse } from "../../../loading/course-files";
import { findLesson } from "../../../navigation/course-order";
import { lessonAddress } from "../../../navigation/route";
import { entryAddress } from "../../../reference/addresses";
import { asText } from "./markdown";

const OPEN = "pipeschool.open";

// Monaco escapes the `?` of an ordinary link's fragment. A new tab leaves the work at hand open.
editor.registerCommand(OPEN, (_accessor, address: string) => window.open(address));

/** Leads to the lesson that teaches a transform, or else to its entry in the reference. */
export async function lessonLink(fullName: string, sdk: Sdk): Promise<IMarkdownString | undefined> {
  const entry = fullName.includes("beam") ? await entryFor(fullName, sdk) : undefined;
  if (!entry) return undefined;
  const [lesson] = entry.lessons.flatMap((id) => findLesson(currentCourse(), id)?.lesson ?? []);
  const [label, address] = lesson
    ? [`Lesson: ${lesson.title}`, lessonAddress(lesson.id, sdk)]
    : [`Reference: ${entry.title}`, entryAddress(entry.id, sdk)];
  return {
    value: `[${asText(label)}](<command:${OPEN}?${encodeURIComponent(JSON.stringify([address]))}>)`,
    isTrusted: { enabledCommands: [OPEN] },
  };
}

/** The entry that lists the name, or else the first that lists one of its members. */
async function entryFor(fullName: string, sdk: Sdk): Promise<Entry | undefined> {
  const { default: entries } = await import("virtual:reference/entries");
  const isNamed = (name: string): boolean => fullName.replaceAll("/", ".").endsWith(`.${name}`);
  const listing = (matches: (name: string) => boolean): Entry | undefined =>
    entries.find(({ usage }) => usage[sdk]?.names.some(matches));
  return listing(isNamed) ?? listing((name) => /^[A-Z]/.test(name) && isNamed(name.split(".")[0]));
}
