import { create } from "zustand";
import { showOutput } from "../workbench/workbench-store";

interface InspectState {
  /** Which of the program's pipelines is shown, if the learner has chosen. */
  pipeline?: number;
  /** The name of the step that all the views share. A name outlives a run; an id does not. */
  selected?: string;
  /** Composites that the learner has opened or folded, by name. */
  opened: ReadonlyMap<string, boolean>;
}

export const useInspect = create<InspectState>(() => ({ opened: new Map() }));

export function selectStep(selected: string): void {
  useInspect.setState({ selected });
}

export function setOpen(names: string[], isOpen: boolean): void {
  useInspect.setState(({ opened }) => ({
    opened: new Map([...opened, ...names.map((name) => [name, isOpen] as const)]),
  }));
}

export function showStep(view: "graph" | "data" | "bundles" | "timeline", name: string): void {
  selectStep(name);
  showOutput(view);
}
