import { useEffect } from "react";
import { useStore } from "zustand";
import { afterFirstPaint } from "../loading/after-first-paint";
import { resource, type ResourceState } from "../loading/resource";

export const laterParts = resource(() => import("./later-parts"));

/** They load once the lesson is readable. Each has its room kept, so nothing moves when they come. */
export function useLaterParts(): ResourceState<typeof import("./later-parts")> {
  useEffect(() => afterFirstPaint(laterParts.load), []);
  return useStore(laterParts.store);
}
