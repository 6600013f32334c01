import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../widgets/icon-button";
import { selectStep, useInspect } from "./inspect-store";
import type { Inspection } from "./inspection";
import { lineage, type Part } from "./parts";

/** The step that the views share, if this pipeline has it. Failing that, the one that failed. */
export function useSelectedPart({ parts, failure }: Inspection): Part | undefined {
  const selected = useInspect((state) => state.selected);
  return (
    parts.all.find(({ name }) => name === selected) ?? parts.ofStep.get(failure?.step?.id ?? -1)
  );
}

/** Among the steps that a view can show, the one in or around the selected step. */
export function useChoice(choices: Part[], inspection: Inspection): Part | undefined {
  const selected = useSelectedPart(inspection);
  const steps = new Set(selected?.steps);
  return (
    choices.find((part) => part === selected) ??
    choices.findLast((part) => part.steps.some((step) => steps.has(step)))
  );
}

export function StepPicker({ choices, chosen }: { choices: Part[]; chosen?: Part }): ReactNode {
  const index = chosen ? choices.indexOf(chosen) : -1;
  const neighbour = (offset: number, label: string, icon: typeof ChevronLeft): ReactNode => {
    const part = choices[index + offset];
    return (
      choices.length > 1 && (
        <IconButton
          icon={icon}
          label={label}
          className="small"
          aria-disabled={!part}
          onClick={() => part && selectStep(part.name)}
        />
      )
    );
  };
  return (
    <div className="step-picker">
      <select
        className="field"
        aria-label="Step"
        value={chosen?.name ?? ""}
        onChange={({ target }) => selectStep(target.value)}
      >
        {!chosen && <option value="">Choose a step</option>}
        {choices.map(({ name }) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
      {neighbour(-1, "Previous step", ChevronLeft)}
      {neighbour(1, "Next step", ChevronRight)}
    </div>
  );
}

/** A part for each of these steps: the outermost of the SDK's own that holds no other of them. */
export function partsForSteps(steps: number[], { parts }: Inspection): Map<Part, number> {
  const wanted = new Set(steps);
  return new Map(
    steps.flatMap((step) => {
      const innermost = parts.ofStep.get(step);
      const holdsOnlyIt = (part: Part): boolean =>
        !part.userDefined && part.steps.filter(({ id }) => wanted.has(id)).length === 1;
      return innermost ? [[lineage(innermost).find(holdsOnlyIt) ?? innermost, step] as const] : [];
    }),
  );
}
