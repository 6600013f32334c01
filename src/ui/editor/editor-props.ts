import type { Severity } from "../../course/problems";
import type { Code } from "../../course/types";
import type { Position, Problem } from "../../model/problem";
import type { Sdk } from "../../languages";
import type { Theme } from "../theme/theme";

export type EditorLanguage = Sdk | "markdown";

/** An error, unless it says otherwise. */
export type Marker = Problem & { severity?: Severity; end?: Position };

export interface CodeEditorProps {
  value: string;
  language: EditorLanguage;
  /** Which document this is. Undo never crosses from one path to another. */
  path: string;
  /** The accessible name. */
  label: string;
  theme: Theme;
  readOnly?: boolean;
  /** It shares its pane with another. */
  isNarrow?: boolean;
  /** Code whose colours are known. While `value` is that code, the plain editor needs no more. */
  coloured?: Code;
  /** Underlined, beside the type errors that the editor finds itself. */
  markers?: Marker[];
  /** Each new object takes the cursor and the focus there. */
  reveal?: Position;
  /** Marked, and brought into view unless the learner is at work in this editor. */
  highlightedLines?: number[];
  onChange?(value: string): void;
  /** Ctrl+Enter, or Cmd+Enter. */
  onRun?(): void;
  onCursorLine?(line: number): void;
}

/** Prose wraps, and so does code that is only read. Other code keeps its shape if it has room. */
export function wrapsLines({
  readOnly,
  isNarrow,
  language,
}: Pick<CodeEditorProps, "readOnly" | "isNarrow" | "language">): boolean {
  return readOnly || isNarrow || language === "markdown";
}

export interface DiffViewProps {
  original: string;
  modified: string;
  originalLabel: string;
  modifiedLabel: string;
  language: EditorLanguage;
  theme: Theme;
}

/** The selection in a focused plain editor, as offsets, for Monaco to carry on from. */
export interface Handover {
  start: number;
  end: number;
}
