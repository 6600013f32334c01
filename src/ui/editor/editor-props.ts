import type { Severity } from "../../course/problems";
import type { Code } from "../../course/types";
import type { Position, Problem } from "../../model/problem";
import type { Sdk } from "../../languages";
import type { Theme } from "../theme/theme";

export type EditorLanguage = Sdk | "markdown";

/** An error, unless it says otherwise. */
export type Marker = Problem & { severity?: Severity };

export interface CodeEditorProps {
  value: string;
  language: EditorLanguage;
  /** Which document this is. Undo never crosses from one path to another. */
  path: string;
  /** The accessible name. */
  label: string;
  theme: Theme;
  readOnly?: boolean;
  /** Code whose colours are known. While `value` is that code, the plain editor needs no more. */
  coloured?: Code;
  /** Underlined, beside the type errors that the editor finds itself. */
  markers?: Marker[];
  /** Each new object takes the cursor and the focus there. */
  reveal?: Position;
  highlightedLine?: number;
  onChange?(value: string): void;
  /** Ctrl+Enter, or Cmd+Enter. */
  onRun?(): void;
  onCursorLine?(line: number): void;
}

/** Prose wraps, and so does code that is only read. Code that is edited keeps its shape. */
export function wrapsLines({
  readOnly,
  language,
}: Pick<CodeEditorProps, "readOnly" | "language">): boolean {
  return readOnly || language === "markdown";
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
