import type { ReactNode } from "react";
import type { CheckReport } from "../../authoring/check-course";
import type { CourseProblem, Severity } from "../../course/problems";
import type { Position } from "../../model/problem";
import { ProblemCard } from "../console/problem-card";
import { Flow } from "../loading/status";
import { counted } from "../widgets/wording";
import { useJobs } from "./jobs";

interface Props {
  problems: CourseProblem[];
  /** Known once the lesson's code has been run. */
  snippets?: CheckReport["snippets"];
  onJump(position: Position): void;
}

const MOST_SHOWN = 200;
const GRAVITY: Record<Severity, number> = { error: 2, warning: 1, info: 0 };

/** What `pipeschool check` would say of the lesson. */
export function Findings({ problems, snippets, onJump }: Props): ReactNode {
  const running = useJobs((jobs) => jobs.running);
  const faults = problems.filter(({ severity }) => severity !== "info").length;
  const runs = snippets
    ? `${snippets.matched} matched, ${snippets.mismatched} mismatched, ${snippets.notRun} not run`
    : "code not checked yet";

  return (
    <section className="findings" aria-label="Problems">
      <div className="toolbar">
        {running && <Flow />}
        <span className="soft">{running?.words ?? `${counted(faults, "problem")} · ${runs}`}</span>
        {running && (
          <button className="button small" onClick={running.stop}>
            Stop
          </button>
        )}
      </div>
      <div className="findings-list">
        {gravestFirst(problems)
          .slice(0, MOST_SHOWN)
          .map(({ line, column, severity, message, hint }, index) => (
            <div key={index} data-severity={severity}>
              <ProblemCard
                problem={{ message, hint, position: { line, column } }}
                level={severity === "error" ? "error" : "warning"}
                onJump={onJump}
              />
            </div>
          ))}
      </div>
    </section>
  );
}

function gravestFirst(problems: CourseProblem[]): CourseProblem[] {
  return problems.toSorted((a, b) => GRAVITY[b.severity] - GRAVITY[a.severity]);
}
