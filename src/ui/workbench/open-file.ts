import type { Sdk } from "../../languages";
import { digest } from "../progress/draft";
import { type DraftName, readDraft, saveDraft, useSavedDraft } from "../progress/drafts";
import { type Subject, type Version, versionOf } from "./subject";
import {
  DRAFT_TAB,
  editScratch,
  openScratch,
  prefersOwnLanguage,
  type Scratch,
  showInEditor,
  useWorkbench,
} from "./workbench-store";

/** Code that the editor can show: a draft or a scratch. */
export interface OpenFile {
  /** Its identity, which its undo history goes by. */
  path: string;
  language: Sdk;
  source: string;
  /** What Reset brings back. */
  original: string;
  snippet?: Sdk;
  edit(source: string): void;
  /** Brings it into the editor. */
  show(): void;
}

export interface DraftFile extends OpenFile {
  starter: Version;
  /** The draft began from a starter that the lesson no longer has. */
  isOutdated: boolean;
  acceptStarter(): void;
}

/** The subject's draft in this language. Until it is edited, that is the starter. */
export function draftFile(subject: Subject, language: Sdk): DraftFile {
  const { place, sdk } = subject;
  const starter = versionOf(subject.starter, language);
  const name: DraftName = { place, sdk, language };
  const saved = readDraft(name);
  const current = digest(starter.text);
  const source = saved?.source ?? starter.text;
  return {
    path: `${place}/${sdk}/${language}`,
    language,
    source,
    starter,
    original: starter.text,
    snippet: "type" in subject.starter ? sdk : undefined,
    isOutdated: saved !== undefined && saved.starter !== current,
    acceptStarter: () => saveDraft(name, { source, starter: current }),
    edit(text) {
      const draft = { source: text, starter: saved?.starter ?? current };
      saveDraft(name, text === starter.text ? undefined : draft);
    },
    show() {
      if (subject.starter.equivalent) prefersOwnLanguage.set(language !== "typescript");
      showInEditor(DRAFT_TAB);
    },
  };
}

export function useDraftFile(subject: Subject): DraftFile {
  const wanted = prefersOwnLanguage.useValue() ? subject.starter.language : "typescript";
  const { language } = versionOf(subject.starter, wanted);
  useSavedDraft({ place: subject.place, sdk: subject.sdk, language });
  return draftFile(subject, language);
}

export function useScratchFile(): OpenFile | undefined {
  const scratch = useWorkbench(({ scratches, editorTab }) =>
    scratches.find(({ id }) => id === editorTab),
  );
  return scratch && scratchFile(scratch);
}

function scratchFile(scratch: Scratch): OpenFile {
  const { id, language, source, original, snippet } = scratch;
  return {
    path: id,
    language,
    source,
    original,
    snippet,
    edit: (text) => editScratch(id, text),
    show() {
      const isOpen = useWorkbench.getState().scratches.some((other) => other.id === id);
      if (isOpen) showInEditor(id);
      else openScratch(scratch);
    },
  };
}
