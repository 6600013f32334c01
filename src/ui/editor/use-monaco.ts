import { useEffect, useSyncExternalStore } from "react";
import { useStore } from "zustand";
import { withDeadline } from "../../runtime/retryable";
import { afterFirstPaint } from "../loading/after-first-paint";
import { resource, type ResourceState } from "../loading/resource";

type MonacoViews = typeof import("./monaco");

const LOAD_MILLISECONDS = 90_000;

export const monacoViews = resource(() => withDeadline(import("./monaco"), LOAD_MILLISECONDS));

/** Monaco does not support touch screens. */
const phone = matchMedia("(hover: none) and (pointer: coarse), (max-width: 520px)");

function subscribe(onChange: () => void): () => void {
  phone.addEventListener("change", onChange);
  return () => phone.removeEventListener("change", onChange);
}

/** Loads Monaco and follows it. A phone never fetches it. */
export function useMonaco(): ResourceState<MonacoViews> & { loading: boolean } {
  const isPhone = useSyncExternalStore(subscribe, () => phone.matches);
  const state = useStore(monacoViews.store);
  useEffect(() => (isPhone ? undefined : afterFirstPaint(monacoViews.load)), [isPhone]);
  return isPhone ? { loading: false } : { ...state, loading: !state.value && !state.error };
}
