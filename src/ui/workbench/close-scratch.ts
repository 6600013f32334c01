import { TARGET } from "../../languages";
import { readDraft, saveDraft, type WorkName } from "../progress/drafts";
import { addToHistory } from "../progress/kept-drafts";
import { forgetScratch, scratchName } from "./saved-scratches";
import { DRAFT_TAB, type Scratch, showInEditor, useWorkbench } from "./workbench-store";

/** Its edits go into the history of the work that it was opened beside. */
export function closeScratch(beside: WorkName, scratch: Scratch): void {
  const { id, title, snippet } = scratch;
  for (const language of new Set([scratch.language, TARGET] as const)) {
    const name = { ...scratchName(beside.place, scratch), language };
    const source = readDraft(name)?.source;
    if (source === undefined) continue;
    addToHistory(beside, { source, language, snippet, tab: title, cause: "you closed its tab" });
    saveDraft(name, undefined);
  }
  forgetScratch(beside.place, scratch);
  useWorkbench.setState(({ scratches }) => ({
    scratches: scratches.filter((other) => other.id !== id),
  }));
  showInEditor(DRAFT_TAB);
}
