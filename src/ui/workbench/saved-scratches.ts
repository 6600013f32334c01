import { isSdk } from "../../languages";
import { courseKey } from "../progress/course-key";
import type { WorkName } from "../progress/drafts";
import { isObject } from "../storage/saved-records";
import { isText } from "../storage/setting";
import { records } from "../storage/storage";
import { addScratch, DRAFT_TAB, type Scratch, useWorkbench } from "./workbench-store";

// A scratch is saved from its first edit until its tab is closed.

function isScratch(value: unknown): value is Scratch {
  return (
    isObject(value) &&
    [value.id, value.title, value.source].every(isText) &&
    isSdk(value.language) &&
    (value.snippet === undefined || isSdk(value.snippet))
  );
}

/** Names the drafts of a scratch that is open at this place. */
export function scratchName(place: string, { id, language }: Scratch): WorkName {
  return { place: `${place}/scratch/${id}`, sdk: language };
}

export function saveScratch(place: string, scratch: Scratch): void {
  const key = courseKey("scratch", place, scratch.id);
  if (!records.read(key, isScratch)) records.write(key, isScratch, scratch);
}

/** Opens the tabs that were left at this place. */
export function restoreScratches(place: string): void {
  for (const key of records.keys(courseKey("scratch", place, "")).sort()) {
    const scratch = records.read(key, isScratch);
    if (scratch) addScratch(scratch);
  }
}

/** Remembers which tab was typed in last. */
export function noteFrontTab({ place, sdk }: WorkName, tab: string): void {
  const key = courseKey("front-tab", place, sdk);
  const wanted = tab === DRAFT_TAB ? undefined : tab;
  if (records.read(key, isText) !== wanted) records.write(key, isText, wanted);
}

export function restoreFrontTab({ place, sdk }: WorkName): void {
  const tab = records.read(courseKey("front-tab", place, sdk), isText);
  const isOpen = useWorkbench.getState().scratches.some(({ id }) => id === tab);
  if (tab && isOpen) useWorkbench.setState({ editorTab: tab });
}

export function forgetScratch(place: string, { id }: Scratch): void {
  records.write(courseKey("scratch", place, id), isScratch, undefined);
}
