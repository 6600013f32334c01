import type { Snippet } from "../course/types";
import { isSdk, LANGUAGES, SDKS, TARGET, type Sdk } from "../languages";

/** The flavours that the SDK switch does not offer. Their programs are TypeScript. */
export const OTHER_FLAVOURS = ["kio", "spark"] as const;

export const FLAVOURS = [...SDKS, ...OTHER_FLAVOURS] as const;
export type Flavour = (typeof FLAVOURS)[number];

export const FLAVOUR_NAMES = {
  ...Object.fromEntries(SDKS.map((sdk) => [sdk, LANGUAGES[sdk].name])),
  kio: "Kio",
  spark: "Spark",
} as Record<Flavour, string>;

export function languageOf(flavour: Flavour): Sdk {
  return isSdk(flavour) ? flavour : TARGET;
}

/** One transform, under all its names. */
export interface Entry {
  id: string;
  title: string;
  group: string;
  /** Plain text, with `code` between backticks. */
  summary: string;
  /** Ids of the lessons that teach it, the main one first. A course need not have them. */
  lessons: string[];
  /** A flavour is absent if it has neither the transform nor a short way to do without. */
  usage: Partial<Record<Flavour, Usage>>;
}

export interface Usage {
  /** The main name, then its relatives. */
  names: string[];
  /** If there are no names, the transform that the flavour makes do with. */
  via?: string;
  /** Written like an entry's summary. */
  note?: string;
}

/** An entry's examples: one for each flavour of its `usage`. */
export type Examples = Partial<Record<Flavour, Snippet>>;

export interface Reference {
  entries: Entry[];
  /** By the entry's id. */
  examples: Record<string, Examples>;
}
