import { create } from "zustand";
import type { Position } from "../../model/problem";
import type { Sdk } from "../../languages";
import { isBoolean, setting } from "../storage/setting";

/** Code that is open beside the draft, and leaves it alone: a snippet, or a shared program. */
export interface Scratch {
  id: string;
  title: string;
  /** As it was opened. */
  original: string;
  source: string;
  language: Sdk;
  /** Set for a lesson's snippet: see `RunRequest.snippet`. */
  snippet?: Sdk;
}

export type Pane = "lesson" | "code" | "output";

export const DRAFT_TAB = "draft";

interface WorkbenchState {
  scratches: Scratch[];
  /** A scratch's id, or `DRAFT_TAB`. */
  editorTab: string;
  outputTab: string;
  /** The one pane that a phone shows. */
  pane: Pane;
  /** The editor jumps here whenever this is a new object. */
  reveal?: Position;
  /** With these two, a view of the run and the editor can point at each other. */
  cursorLine?: number;
  highlightedLine?: number;
}

const FRESH: WorkbenchState = {
  scratches: [],
  editorTab: DRAFT_TAB,
  outputTab: "console",
  pane: "lesson",
};

export const useWorkbench = create<WorkbenchState>(() => FRESH);

/** Whether drafts are written in the SDK's own language, and not in TypeScript. */
export const prefersOwnLanguage = setting("own-language", isBoolean, false);

export const showsEquivalent = setting("show-equivalent", isBoolean, false);

export function resetWorkbench(): void {
  useWorkbench.setState(FRESH, true);
}

export function showOutput(outputTab: string): void {
  useWorkbench.setState({ outputTab, pane: "output" });
}

export function showInEditor(editorTab: string): void {
  useWorkbench.setState({ editorTab, pane: "code", reveal: undefined });
}

export function revealInEditor(position: Position): void {
  useWorkbench.setState({ reveal: { ...position }, pane: "code" });
}

let scratchCount = 0;

/** Code that is already open, and unchanged there, is shown again and not opened twice. */
export function openScratch(code: Omit<Scratch, "id" | "original">): void {
  const { scratches } = useWorkbench.getState();
  const open = scratches.find(
    ({ source, language }) => source === code.source && language === code.language,
  );
  if (open) return showInEditor(open.id);

  const id = `scratch-${++scratchCount}`;
  let title = code.title;
  for (let number = 2; scratches.some((other) => other.title === title); number++) {
    title = `${code.title} ${number}`;
  }
  useWorkbench.setState({
    scratches: [...scratches, { ...code, id, title, original: code.source }],
  });
  showInEditor(id);
}

export function editScratch(id: string, source: string): void {
  useWorkbench.setState(({ scratches }) => ({
    scratches: scratches.map((scratch) => (scratch.id === id ? { ...scratch, source } : scratch)),
  }));
}

export function closeScratch(id: string): void {
  useWorkbench.setState(({ scratches }) => ({
    scratches: scratches.filter((scratch) => scratch.id !== id),
  }));
  showInEditor(DRAFT_TAB);
}
