import type { MapContext } from "../mapper/types";
import type { Declaration } from "../stubs/types";

/** A part of a program's text, by offsets. */
export interface Span {
  start: number;
  end: number;
}

/** A name that can stand at some place in a program. */
export interface Offer extends Omit<Declaration, "kind"> {
  kind: Declaration["kind"] | "variable" | "keyword";
  /** For a library's name: its owner's full name, a dot and its own. */
  fullName?: string;
  /** For one of the program's own names: where it is declared. */
  definition?: Span;
  /** What to write in place of the word, if that is more than the name. */
  insert?: string;
  /** What the program must gain before it can use this name. */
  needsImport?: { from: string; offset: number; text: string };
}

/**
 * The default export of a language's `editor/index.ts`. Completion, hover, signatures and
 * definitions all follow from its one question.
 */
export interface EditorHelp {
  /**
   * The names that could stand in place of a word, which may be empty, in a program that may be
   * unfinished. Of two with one name, the first is what the word means.
   */
  namesAt(source: string, word: Span, context: MapContext): Offer[];
}
