import { useEffect } from "react";
import { useStore } from "zustand";
import { withDeadline } from "../../runtime/retryable";
import { afterFirstPaint } from "../loading/after-first-paint";
import { resource, type ResourceState } from "../loading/resource";
import { useMedia } from "../widgets/use-media";

type MonacoViews = typeof import("./monaco");

const LOAD_MILLISECONDS = 90_000;

export const monacoViews = resource(() => withDeadline(import("./monaco"), LOAD_MILLISECONDS));

/** Monaco does not support touch screens. */
const PHONE = "(hover: none) and (pointer: coarse), (max-width: 520px)";

/** Loads Monaco and follows it. A phone never fetches it. */
export function useMonaco(): ResourceState<MonacoViews> & { loading: boolean } {
  const isPhone = useMedia(PHONE);
  const state = useStore(monacoViews.store);
  useEffect(() => (isPhone ? undefined : afterFirstPaint(monacoViews.load)), [isPhone]);
  return isPhone ? { loading: false } : { ...state, loading: !state.value && !state.error };
}
