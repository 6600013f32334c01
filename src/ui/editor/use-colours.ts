import { useEffect, useMemo } from "react";
import { useStore } from "zustand";
import type { Code } from "../../course/types";
import { resource } from "../loading/resource";

const highlighter = resource(() => import("../../course/markdown/highlight"));

/** Colouring is done anew at each keystroke, so a long text stays plain. */
const MOST_CHARACTERS = 10_000;

/**
 * The text in colours, if there are any to be had. Those that the course came with are there at
 * once; for other text a highlighter is fetched.
 */
export function useColours(text: string, language: string, known?: Code): Code | undefined {
  const highlight = useStore(highlighter.store).value?.highlight;
  const isKnown = known?.text === text && known.tokens.length > 1;
  useEffect(() => {
    if (!isKnown) void highlighter.load();
  }, [isKnown]);

  return useMemo(() => {
    if (isKnown) return known;
    return text.length <= MOST_CHARACTERS ? highlight?.(text, language) : undefined;
  }, [text, language, known, isKnown, highlight]);
}
