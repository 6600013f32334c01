import { isSdk, type Sdk } from "../../languages";
import { isObject } from "../storage/saved-records";

/** Code that the page, and not the learner's typing, took out of the editor. */
export interface PastDraft {
  source: string;
  language: Sdk;
  /** Ends "Kept when…": `you pressed Reset`. */
  cause: string;
  /** Milliseconds since 1970. */
  time: number;
  /** Set for code from a tab that was closed, such as `Snippet`. */
  tab?: string;
  /** Set for a lesson's snippet: see `RunRequest.snippet`. */
  snippet?: Sdk;
}

const MOST_ENTRIES = 10;

/** History shares its storage with the drafts themselves, and must leave them room. */
const MOST_CHARACTERS = 100_000;

export function isHistory(value: unknown): value is PastDraft[] {
  return Array.isArray(value) && value.every(isPastDraft);
}

function isPastDraft(value: unknown): value is PastDraft {
  return (
    isObject(value) &&
    typeof value.source === "string" &&
    isSdk(value.language) &&
    typeof value.cause === "string" &&
    typeof value.time === "number" &&
    ["string", "undefined"].includes(typeof value.tab) &&
    (value.snippet === undefined || isSdk(value.snippet))
  );
}

/** Newest first, each text once. The newest stays however long it is. */
export function withEntry(history: PastDraft[], entry: PastDraft): PastDraft[] {
  let room = MOST_CHARACTERS;
  const older = history
    .filter(({ source, language }) => source !== entry.source || language !== entry.language)
    .filter(({ source }) => source.length <= room && (room -= source.length) >= 0);
  return [entry, ...older].slice(0, MOST_ENTRIES);
}
