import { create } from "zustand";
import type { Position } from "../../model/problem";
import type { Sdk } from "../../languages";
import { digest } from "../progress/draft";
import { isBoolean, setting } from "../storage/setting";

/** Code that is open beside the draft, and leaves it alone: a snippet, or a shared program. */
export interface Scratch {
  /** Made from the code as it was opened, so that opening it again finds its edits. */
  id: string;
  title: string;
  /** As it was opened. Edits to it are a draft of their own. */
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
  /** The language in which the learner has chosen to see each work, by `workKey`. */
  languages: Record<string, Sdk>;
  outputTab: string;
  /** Whether the output takes the whole workbench, if the learner has said. */
  isExpanded?: boolean;
  /** The one pane that a phone shows. */
  pane: Pane;
  /** The editor jumps here whenever this is a new object. */
  reveal?: Position;
  /** With these, the editor and what is beside it can point at each other. */
  cursorLine?: number;
  highlightedLine?: number;
  matchingLines?: number[];
}

const FRESH: WorkbenchState = {
  scratches: [],
  editorTab: DRAFT_TAB,
  languages: {},
  outputTab: "console",
  pane: "lesson",
};

export const useWorkbench = create<WorkbenchState>(() => FRESH);

/** Whether the TypeScript tab has the code that it came from beside it. */
export const showsSideBySide = setting("side-by-side", isBoolean, true);

export function resetWorkbench(): void {
  useWorkbench.setState(FRESH, true);
}

export function showOutput(outputTab: string): void {
  useWorkbench.setState({ outputTab, pane: "output" });
}

export function showInEditor(editorTab: string): void {
  useWorkbench.setState({ editorTab, pane: "code", isExpanded: false, reveal: undefined });
}

export function revealInEditor(position: Position): void {
  useWorkbench.setState({ reveal: { ...position }, pane: "code", isExpanded: false });
}

/** Code that is already open is shown again, with any edits, and not opened twice. */
export function openScratch(code: Omit<Scratch, "id">): void {
  const id = digest([code.language, code.snippet, code.source].join("\n"));
  addScratch({ ...code, id });
  showInEditor(id);
}

export function addScratch(scratch: Scratch): void {
  const { scratches } = useWorkbench.getState();
  if (scratches.some(({ id }) => id === scratch.id)) return;
  let { title } = scratch;
  for (let number = 2; scratches.some((other) => other.title === title); number++) {
    title = `${scratch.title} ${number}`;
  }
  useWorkbench.setState({ scratches: [...scratches, { ...scratch, title }] });
}
