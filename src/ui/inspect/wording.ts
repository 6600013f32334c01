import type { PaneSnapshot } from "../../model/trace";

export const TIMING_WORDS: Record<PaneSnapshot["timing"], string> = {
  EARLY: "early",
  ON_TIME: "on time",
  LATE: "late",
  UNKNOWN: "unknown",
};

export function shortened(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** An empty string is an element too, and would otherwise look like nothing at all. */
export function visible(text: string): string {
  return text.trim() === "" ? JSON.stringify(text) : text;
}
