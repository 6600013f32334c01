import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Position, Problem } from "../../model/problem";
import { useRun } from "../run/run-store";
import { revealInEditor } from "../workbench/workbench-store";
import "./problem-card.css";

const ICONS = { note: Info, warning: TriangleAlert, error: CircleAlert };

interface Props {
  problem: Problem;
  level: keyof typeof ICONS;
  /** Shows a place in the code. By default the code is that of the latest run. */
  onJump?(position: Position): void;
  children?: ReactNode;
}

/** Shows a place in the code of the latest run, wherever that code came from. */
export function revealInProgram(position: Position): void {
  useRun.getState().program?.show();
  revealInEditor(position);
}

export function ProblemCard({
  problem,
  level,
  onJump = revealInProgram,
  children,
}: Props): ReactNode {
  const { message, hint, position, step, element } = problem;
  const Icon = ICONS[level];
  return (
    <div className={`problem ${level}`}>
      <Icon role="img" aria-label={level} />
      <div>
        <p className="problem-message">
          {position && (
            <button
              className="problem-place"
              title="Show it in the editor"
              onClick={() => onJump(position)}
            >
              Line {position.line}
            </button>
          )}{" "}
          {message}
        </p>
        {step && <Fact name="Step" value={step.name} />}
        {element !== undefined && <Fact name="Element" value={element} />}
        {hint && <p className="problem-hint">{hint}</p>}
        {children}
      </div>
    </div>
  );
}

function Fact({ name, value }: { name: string; value: string }): ReactNode {
  return (
    <p>
      <span className="problem-fact">{name}</span> <code>{value}</code>
    </p>
  );
}
