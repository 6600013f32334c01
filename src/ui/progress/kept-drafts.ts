import { records, useRecord } from "../storage/storage";
import { courseKey } from "./course-key";
import { type DraftName, heldDrafts, readDraft, type WorkName } from "./drafts";
import { isHistory, type PastDraft, withEntry } from "./history";

export function useHistory({ place, sdk }: WorkName): PastDraft[] {
  return useRecord(courseKey("history", place, sdk), isHistory) ?? [];
}

export function addToHistory({ place, sdk }: WorkName, past: Omit<PastDraft, "time">): void {
  if (past.source.trim() === "") return;
  const key = courseKey("history", place, sdk);
  const history = records.read(key, isHistory) ?? [];
  records.write(key, isHistory, withEntry(history, { ...past, time: Date.now() }));
}

/** Call before a draft is replaced. A starter is no draft, and needs no keeping. */
export function keepDraft(name: DraftName, cause: string): void {
  const draft = readDraft(name);
  if (draft) addToHistory(name, { source: draft.source, language: name.language, cause });
}

/** Once for each hold, or the other tab's every keystroke would make an entry. */
function keepOverwritten(): void {
  for (const [key, { name, source }] of heldDrafts) {
    if (readDraft(name)?.source === source) continue;
    heldDrafts.delete(key);
    addToHistory(name, { source, language: name.language, cause: "another tab changed it" });
  }
}

export function watchOtherTabs(): void {
  addEventListener("storage", keepOverwritten);
  addEventListener("pageshow", keepOverwritten);
  keepOverwritten();
}
