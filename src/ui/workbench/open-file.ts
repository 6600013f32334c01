import type { Sdk } from "../../languages";
import { digest } from "../progress/draft";
import { type DraftName, noteEdited, readDraft, saveDraft } from "../progress/drafts";
import { type Version, versionOf } from "./subject";
import { showWork, type Work, workKey } from "./work";

/** A work's draft in one language. */
export interface OpenFile {
  name: DraftName;
  /** Its identity, which its undo history goes by. */
  path: string;
  language: Sdk;
  source: string;
  /** What Reset brings back. */
  original: string;
  snippet?: Sdk;
  /** The lesson's starter in this language, if it has one. */
  starter?: Version;
  isEdited: boolean;
  /** The draft began from a starter that the lesson no longer has. */
  isOutdated: boolean;
  acceptStarter(): void;
  edit(source: string): void;
  /** Brings it into the editor. */
  show(): void;
}

/** Until it is edited, a draft is `derived`, or else the starter. */
export function draftFile(work: Work, language: Sdk, derived?: string): OpenFile {
  const { place, sdk, snippet } = work;
  const version = versionOf(work.starter, language);
  const starter = version.language === language ? version : undefined;
  const name: DraftName = { place, sdk, language };
  const saved = readDraft(name);
  const current = digest(starter?.text ?? "");
  const original = derived ?? starter?.text ?? "";
  const source = saved?.source ?? original;
  return {
    name,
    path: `${workKey(work)}/${language}`,
    language,
    source,
    original,
    snippet,
    starter,
    isEdited: saved !== undefined,
    isOutdated: saved !== undefined && starter !== undefined && saved.starter !== current,
    acceptStarter: () => saveDraft(name, { source, starter: current }),
    edit(text) {
      const draft = { source: text, starter: saved?.starter ?? current };
      saveDraft(name, text === original ? undefined : draft);
      noteEdited(name);
      work.onEdit();
    },
    show: () => showWork(work, language),
  };
}
