import type { Program } from "../../course/types";
import { isMapped, type Sdk, TARGET } from "../../languages";
import { lastEditedLanguage, type WorkName } from "../progress/drafts";
import { noteFrontTab, saveScratch, scratchName } from "./saved-scratches";
import type { Subject } from "./subject";
import { DRAFT_TAB, type Scratch, showInEditor, useWorkbench, addScratch } from "./workbench-store";

/** A program in the workbench: the subject's, or a scratch. Each of its languages has a draft. */
export interface Work extends WorkName {
  starter: Program;
  /** Set for a lesson's snippet: see `RunRequest.snippet`. */
  snippet?: Sdk;
  scratch?: Scratch;
  onEdit(): void;
}

export function subjectWork(subject: Subject): Work {
  const { place, sdk, starter } = subject;
  return {
    place,
    sdk,
    starter,
    snippet: "type" in starter ? sdk : undefined,
    onEdit: () => noteFrontTab(subject, DRAFT_TAB),
  };
}

export function scratchWork(subject: Subject, scratch: Scratch): Work {
  const { source: text, language, snippet } = scratch;
  return {
    ...scratchName(subject.place, scratch),
    starter: { text, tokens: [text], language, line: 1 },
    snippet,
    scratch,
    onEdit() {
      saveScratch(subject.place, scratch);
      noteFrontTab(subject, scratch.id);
    },
  };
}

export function workKey({ place, sdk }: WorkName): string {
  return `${place}/${sdk}`;
}

/** Its own first. */
export function languagesOf({ starter: { language } }: Work): Sdk[] {
  return isMapped(language) ? [language, TARGET] : [language];
}

/** Its own, unless the learner left off in TypeScript or only the TypeScript can run. */
export function openingLanguage(work: Work): Sdk {
  const { place, sdk, starter } = work;
  const edited = lastEditedLanguage(place, sdk);
  if (edited && languagesOf(work).includes(edited)) return edited;
  return starter.equivalent?.standsIn ? TARGET : starter.language;
}

export function showWork(work: Work, language: Sdk): void {
  if (work.scratch) addScratch(work.scratch);
  useWorkbench.setState(({ languages }) => ({
    languages: { ...languages, [workKey(work)]: language },
  }));
  showInEditor(work.scratch?.id ?? DRAFT_TAB);
}
