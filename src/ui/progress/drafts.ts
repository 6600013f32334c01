import type { Sdk } from "../../languages";
import { records, useRecord } from "../storage/storage";
import { courseKey } from "./course-key";
import { type Draft, isDraft } from "./draft";

export interface DraftName {
  /** `lesson/count`, or `playground`. */
  place: string;
  sdk: Sdk;
  language: Sdk;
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
}

/** Has the browser ask before it closes a tab with writing that storage would not take. */
export function guardUnsavedDrafts(): void {
  addEventListener("beforeunload", (event) => {
    const unsaved = records.unsavedKeys.filter((key) => /:(draft:|manuscript$)/.test(key));
    if (unsaved.length > 0) event.preventDefault();
  });
}
