import { isSdk, type Sdk, TARGET } from "../../languages";
import { isBoolean, setting } from "../storage/setting";
import { askToKeepStorage, records, useRecord } from "../storage/storage";
import { courseKey } from "./course-key";
import { type Draft, isDraft } from "./draft";

/** A program that a learner works on. It has a draft in its own language, and one in TypeScript. */
export interface WorkName {
  /** `lesson/count`, or `playground`. */
  place: string;
  sdk: Sdk;
}

export interface DraftName extends WorkName {
  language: Sdk;
}

/** Names an exercise's drafts or tick, from those of its lesson. The first has the lesson's own. */
export function exerciseName(name: string, index: number): string {
  return index === 0 ? name : `${name}#${index + 1}`;
}

function keyOf({ place, sdk, language }: DraftName): string {
  return courseKey("draft", place, sdk, language);
}

export function readDraft(name: DraftName): Draft | undefined {
  return records.read(keyOf(name), isDraft);
}

export function useSavedDraft(name: DraftName): Draft | undefined {
  return useRecord(keyOf(name), isDraft);
}

/** Without a draft, the starter shows again. */
export function saveDraft(name: DraftName, draft: Draft | undefined): void {
  records.write(keyOf(name), isDraft, draft);
  holdDraft(name);
  askToKeepStorage();
}

/** Release 0.1.0 had one choice for all lessons, and by default it was TypeScript. */
const preferredOwnLanguage = setting("own-language", isBoolean, false);

/** Of a work's two drafts, the one that the learner is at. Nothing, if they have neither. */
export function lastEditedLanguage(place: string, sdk: Sdk): Sdk | undefined {
  const edited = records.read(courseKey("edited", place, sdk), isSdk);
  const preferred = edited ?? (preferredOwnLanguage.get() ? sdk : TARGET);
  const candidates: Sdk[] = [preferred, sdk, TARGET];
  return candidates.find((language) => readDraft({ place, sdk, language }));
}

export function noteEdited({ place, sdk, language }: DraftName): void {
  const key = courseKey("edited", place, sdk);
  if (records.read(key, isSdk) !== language) records.write(key, isSdk, language);
}

/** The drafts as this tab last showed or wrote them. */
export const heldDrafts = new Map<string, { name: DraftName; source: string }>();

/** Should another tab change this draft, what it is now goes into the history. */
export function holdDraft(name: DraftName): void {
  const draft = readDraft(name);
  if (draft) heldDrafts.set(keyOf(name), { name, source: draft.source });
  else heldDrafts.delete(keyOf(name));
}

/** Has the browser ask before it closes a tab with writing that storage would not take. */
export function guardUnsavedDrafts(): void {
  addEventListener("beforeunload", (event) => {
    const unsaved = records.unsavedKeys.filter((key) => /:(draft:|manuscript$)/.test(key));
    if (unsaved.length > 0) event.preventDefault();
  });
}
