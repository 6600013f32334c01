import { create } from "zustand";

interface OfflineState {
  /** Whether the whole course is kept in this browser. */
  copy: "none" | "saving" | "ready";
  /** Set while a newer deployment is on offer. Calling it reloads the page into that. */
  applyUpdate?(): void;
}

export const useOffline = create<OfflineState>(() => ({ copy: "none" }));
