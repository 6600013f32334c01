import { useEffect, useEffectEvent, useState } from "react";
import { create } from "zustand";
import { LANGUAGES, type Sdk } from "../../languages";
import { foreignLanguage } from "../../languages/detect";
import { chooseSdk } from "../navigation/route";
import { useRun } from "../run/run-store";
import { draftFile } from "./open-file";
import { replaceCode } from "./replacement";
import type { Editing } from "./use-editing";
import { languagesOf, subjectWork, type Work } from "./work";
import { openScratch } from "./workbench-store";

/** More new characters at once than a key or a completion brings. */
const PASTED_CHARACTERS = 30;

export interface ForeignCode {
  language: Sdk;
  /** Takes the code to that language's editor. */
  move(): void;
  dismiss(): void;
}

interface Watch {
  path: string;
  source: string;
  /** Set from a paste of foreign code until it is gone: what the file held before. */
  beforePaste?: string;
  isDismissed?: boolean;
}

/** Code on its way to another SDK, whose starter the page knows only after the switch. */
const useCarried = create<{ code?: { source: string; language: Sdk } }>(() => ({}));

/**
 * Notices code in another language than the editor's, when it is pasted or does not compile.
 * A line that is half typed can look like anything, so typing alone brings no offer.
 */
export function useForeignCode({ subject, work, file }: Editing): ForeignCode | undefined {
  const { path, source } = file;
  const [watch, setWatch] = useState<Watch>({ path, source });
  const wasRefused = useRun(
    ({ program, outcome }) => program?.source === source && outcome?.status === "invalid",
  );
  if (watch.path !== path) setWatch({ path, source });
  else if (watch.source !== source) setWatch(afterEdit(watch, source, file.language));

  const { code } = useCarried();
  const hasArrived = code?.language === subject.sdk;
  const unload = useEffectEvent(() => {
    useCarried.setState({ code: undefined });
    if (code) putInto(subjectWork(subject), code.source, code.language);
  });
  useEffect(() => (hasArrived ? unload() : undefined), [hasArrived]);

  const isSuspect = !watch.isDismissed && (wasRefused || watch.beforePaste !== undefined);
  const language = isSuspect ? foreignLanguage(source, file.language) : undefined;
  if (!language) return undefined;

  return {
    language,
    dismiss: () => setWatch({ ...watch, isDismissed: true }),
    move() {
      if (watch.beforePaste !== undefined) file.edit(watch.beforePaste);
      if (work.scratch || languagesOf(work).includes(language)) {
        return putInto(work, source, language);
      }
      useCarried.setState({ code: { source, language } });
      chooseSdk(language);
    },
  };
}

function afterEdit(watch: Watch, source: string, language: Sdk): Watch {
  const isPaste = insertedLength(watch.source, source) >= PASTED_CHARACTERS;
  const isWatched = isPaste || watch.beforePaste !== undefined;
  if (!isWatched) return { ...watch, source };
  if (!foreignLanguage(source, language)) return { path: watch.path, source };
  // What was typed since the paste is in the code that moves.
  return isPaste
    ? { path: watch.path, source, beforePaste: watch.beforePaste ?? watch.source }
    : { ...watch, source };
}

/** How much of `after` lies between the beginning and the end that it shares with `before`. */
function insertedLength(before: string, after: string): number {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return after.length - start - end;
}

function putInto(work: Work, source: string, language: Sdk): void {
  const { name } = LANGUAGES[language];
  if (!languagesOf(work).includes(language)) {
    return openScratch({ title: `Pasted ${name}`, source, language });
  }
  const target = draftFile(work, language);
  replaceCode(target, source, {
    message: `Your code is now in the ${name} editor.`,
    cause: "pasted code took its place",
  });
  target.show();
}
