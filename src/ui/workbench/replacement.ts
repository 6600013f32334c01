import { create } from "zustand";
import { keepDraft } from "../progress/kept-drafts";
import type { OpenFile } from "./open-file";

/** The last time that the page, and not the learner's typing, replaced a file's code. */
interface Replacement {
  path: string;
  before: string;
  after: string;
  message: string;
}

export const useReplacement = create<{ last?: Replacement }>(() => ({}));

/**
 * Replaces a file's code, and offers Undo for as long as it stays as replaced. The draft goes into
 * the history, with its `cause`.
 */
export function replaceCode(
  file: OpenFile,
  after: string,
  { message, cause }: { message: string; cause: string },
): void {
  if (after !== file.source) keepDraft(file.name, cause);
  useReplacement.setState({ last: { path: file.path, before: file.source, after, message } });
  file.edit(after);
}

export function forgetReplacement(): void {
  useReplacement.setState({ last: undefined });
}
