import { isSdk } from "../../languages";
import { currentCourse } from "../loading/course-files";
import { records } from "../storage/storage";
import { courseKey, partsOf } from "./course-key";
import { readDraft, saveDraft } from "./drafts";
import { keepDraft } from "./kept-drafts";
import { isDone, lastLesson, markDone, rememberLesson } from "./progress";
import type { Progress } from "./progress-file";

type NamedDraft = Progress["drafts"][number];

export function gatherProgress(): Progress {
  return {
    course: currentCourse().id,
    lastLesson: lastLesson(),
    done: records.keys(courseKey("done", "")).sort().flatMap(tickAt),
    drafts: records.keys(courseKey("draft", "")).sort().flatMap(draftAt),
  };
}

function tickAt(key: string): Progress["done"] {
  const [lesson, sdk] = partsOf(key, "done");
  return isSdk(sdk) && isDone(lesson, sdk) ? [{ lesson, sdk }] : [];
}

function draftAt(key: string): NamedDraft[] {
  const [place, sdk, language] = partsOf(key, "draft");
  if (!isSdk(sdk) || !isSdk(language)) return [];
  const draft = readDraft({ place, sdk, language });
  return draft ? [{ place, sdk, language, ...draft }] : [];
}

/** Adds to what is here. Returns the drafts that it left out, since they would replace others. */
export function mergeProgress(progress: Progress): NamedDraft[] {
  progress.done.forEach(({ lesson, sdk }) => markDone(lesson, sdk));
  if (progress.lastLesson) rememberLesson(progress.lastLesson);
  adoptDrafts(progress.drafts.filter((draft) => !readDraft(draft)));
  return progress.drafts.filter((draft) => readDraft(draft)?.source !== draft.source);
}

export function adoptDrafts(drafts: NamedDraft[]): void {
  for (const { source, starter, ...name } of drafts) {
    keepDraft(name, "you imported progress");
    saveDraft(name, { source, starter });
  }
}
