import { useSyncExternalStore } from "react";
import { create } from "zustand";
import { type Guard, SavedRecords, type StorageTrouble } from "./saved-records";

/** What has gone wrong with storage in this visit. */
export const useStorageTroubles = create<Partial<Record<StorageTrouble, true>>>(() => ({}));

function noteTrouble(trouble: StorageTrouble): void {
  if (useStorageTroubles.getState()[trouble]) return;
  // Records are read while React renders, when no state may change.
  queueMicrotask(() => useStorageTroubles.setState({ [trouble]: true }));
}

export const records = new SavedRecords(() => localStorage, noteTrouble);

/** A record as it is now, in this tab or any other. */
export function useRecord<T>(key: string, isValid: Guard<T>): T | undefined {
  return useSyncExternalStore(records.subscribe, () => records.read(key, isValid));
}

addEventListener("storage", () => records.refresh());
// A tab that slept in the back-forward cache has missed those events.
addEventListener("pageshow", () => records.refresh());

let hasAsked = false;

/** Asks the browser not to clear this site's storage when its disk fills up. It may say no. */
export function askToKeepStorage(): void {
  if (hasAsked) return;
  hasAsked = true;
  // It is missing without HTTPS.
  navigator.storage?.persist?.().catch(() => {});
}
