import { type ReactNode, useEffect, useEffectEvent } from "react";
import { revealInProgram } from "../console/problem-card";
import { useWorkbench } from "../workbench/workbench-store";
import { selectStep } from "./inspect-store";
import type { Inspection } from "./inspection";
import type { Part } from "./parts";

/** Lights up a step's line in the editor, and selects a step when the cursor comes to its line. */
export function useCodeLink(
  lit: Part | undefined,
  choices: Part[],
  { isCurrent }: Inspection,
): void {
  const highlightedLine = lit?.position?.line;
  useEffect(() => {
    useWorkbench.setState({ highlightedLine });
    return () => useWorkbench.setState({ highlightedLine: undefined });
  }, [highlightedLine]);

  const followCursor = useEffectEvent((line?: number) => {
    const part = choices.find(({ position }) => position?.line === line);
    if (isCurrent && part && line !== highlightedLine) selectStep(part.name);
  });
  useEffect(
    () =>
      useWorkbench.subscribe(({ cursorLine }, before) => {
        if (cursorLine !== before.cursorLine) followCursor(cursorLine);
      }),
    [],
  );
}

export function LineButton({ part: { position } }: { part: Pick<Part, "position"> }): ReactNode {
  return (
    position && (
      <button
        className="button quiet small line-button"
        title="Show it in the editor"
        onClick={() => revealInProgram(position)}
      >
        Line {position.line}
      </button>
    )
  );
}
