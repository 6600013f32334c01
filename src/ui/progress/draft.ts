import { isObject } from "../storage/saved-records";

/** What a learner has written for one place, SDK and language. */
export interface Draft {
  source: string;
  /** The digest of the starter that it began from. */
  starter: string;
}

export function isDraft(value: unknown): value is Draft {
  return isObject(value) && typeof value.source === "string" && typeof value.starter === "string";
}

/** FNV-1a over UTF-16 units. Saved drafts hold its results, so it must never change. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}
