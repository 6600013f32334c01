import { useEffect, useMemo } from "react";
import { isMapped, type Sdk, TARGET } from "../../languages";
import { holdDraft, useSavedDraft } from "../progress/drafts";
import { type Equivalent, useEquivalent } from "./equivalent/use-equivalent";
import { draftFile, type OpenFile } from "./open-file";
import type { Subject } from "./subject";
import { openingLanguage, scratchWork, subjectWork, type Work, workKey } from "./work";
import { useWorkbench } from "./workbench-store";

/** What is in the editor. */
export interface Editing {
  subject: Subject;
  work: Work;
  file: OpenFile;
  /** Set in the TypeScript tab: the code that it comes from, and what the mapper made of that. */
  origin?: { file: OpenFile; equivalent?: Equivalent };
  /** The TypeScript tab has neither a draft nor an equivalent, or none yet. */
  isBlank: boolean;
  /** What Run runs. */
  runnable: OpenFile;
  /** What Check judges, whichever tab is in front. */
  answer: OpenFile;
}

export function useEditing(subject: Subject): Editing {
  const scratch = useWorkbench(({ scratches, editorTab }) =>
    scratches.find(({ id }) => id === editorTab),
  );
  const main = subjectWork(subject);
  const work = scratch ? scratchWork(subject, scratch) : main;
  const { place, sdk, starter } = work;
  const language = useLanguage(work);
  const mainLanguage = useLanguage(main);
  useSavedDraft({ place, sdk, language: starter.language });
  useSavedDraft({ place, sdk, language });
  useEffect(() => holdDraft({ place, sdk, language }), [place, sdk, language]);

  const own = draftFile(work, starter.language);
  const isDerived = language !== own.language;
  const equivalent = useEquivalent(own.source, isDerived && isMapped(own.language) && own.language);
  // A lesson brings its starter's equivalent, which needs no mapper and may be written by hand.
  const derived = (own.isEdited ? undefined : starter.equivalent?.text) ?? equivalent?.code;
  const file = isDerived ? draftFile(work, TARGET, derived ?? "") : own;
  const isBlank = isDerived && !file.isEdited && derived === undefined;
  const runnable = isBlank ? own : file;

  return {
    subject,
    work,
    file,
    origin: isDerived ? { file: own, equivalent } : undefined,
    isBlank,
    runnable,
    answer: scratch ? answerOf(main, mainLanguage) : runnable,
  };
}

/** It is settled on arrival, so that neither Reset nor another browser tab changes the tab. */
function useLanguage(work: Work): Sdk {
  const key = workKey(work);
  // oxlint-disable-next-line exhaustive-deps -- the key stands for the work
  const opening = useMemo(() => openingLanguage(work), [key, work.starter.language]);
  return useWorkbench(({ languages }) => languages[key]) ?? opening;
}

/** TypeScript that nobody has edited says no more than the code that it comes from. */
function answerOf(work: Work, language: Sdk): OpenFile {
  const chosen = draftFile(work, language);
  const own = draftFile(work, work.starter.language);
  return chosen.isEdited || (chosen.starter && !own.isEdited) ? chosen : own;
}
