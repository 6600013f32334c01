import { create } from "zustand";
import { useRun } from "../run/run-store";
import { showOutput } from "../workbench/workbench-store";

interface InspectState {
  /** Which of the program's pipelines is shown, if the learner has chosen. */
  pipeline?: number;
  /** The name of the step that all the views share. A name outlives a run; an id does not. */
  selected?: string;
  /** Composites that the learner has opened or folded, by name. */
  opened: ReadonlyMap<string, boolean>;
  /** Whether Bundles shows the workers, and not one grouping's parts. */
  showsWorkers?: boolean;
}

export const useInspect = create<InspectState>(() => ({ opened: new Map() }));

// A failure is what the learner wants to see next, so it goes before what they had chosen.
useRun.subscribe(({ outcome }, before) => {
  if (outcome !== before.outcome && outcome?.status === "failed") {
    useInspect.setState({ pipeline: undefined, selected: undefined });
  }
});

export function selectStep(selected: string): void {
  useInspect.setState({ selected });
}

export function showWorkers(showsWorkers: boolean): void {
  useInspect.setState({ showsWorkers });
}

export function setOpen(name: string, isOpen: boolean): void {
  useInspect.setState(({ opened }) => ({ opened: new Map(opened).set(name, isOpen) }));
}

export function showStep(view: "data" | "bundles", name: string): void {
  selectStep(name);
  showWorkers(false);
  showOutput(view);
}
