import { Play } from "lucide-react";
import type { ReactNode } from "react";
import type { ExampleRun, Finding } from "../../../check/cluster";
import type { Position } from "../../../model/problem";
import { ProblemCard } from "../../console/problem-card";
import type { RunnableProgram } from "../../run/prepare";
import { runProgram } from "../../workbench/run-program";
import { showOutput } from "../../workbench/workbench-store";
import { selectStep, showWorkers } from "../inspect-store";
import { visible } from "../wording";

const MOST_LINES = 6;

interface Props {
  finding: Finding;
  program: RunnableProgram;
  onJump(position: Position): void;
}

/** The two runs that differ, side by side, under the input that they share. */
export function ExampleRuns({ finding, program, onJump }: Props): ReactNode {
  const { input, runs, step } = finding;

  function replay({ plan }: ExampleRun): void {
    if (step) selectStep(step.name);
    showWorkers(finding.verdict !== "order" || step?.kind !== "group");
    showOutput("bundles");
    runProgram({ ...program, cluster: plan });
  }

  return (
    <>
      {input && (
        <div className="cluster-input">
          <span className="soft">{input.isShrunk ? "Input, cut down:" : "Input:"}</span>
          <Lines label="Input" lines={input.elements} most={input.elements.length} />
        </div>
      )}
      <div className="cluster-runs">
        {runs.map((run, side) => (
          <div key={side} role="group" aria-label={run.title}>
            <h3>{run.title}</h3>
            <button className="button small" onClick={() => replay(run)}>
              <Play /> Replay
            </button>
            {run.failure ? (
              <ProblemCard problem={run.failure} level="error" onJump={onJump} />
            ) : (
              <div>
                {!run.isWhole && <span className="soft">Only in this run:</span>}
                <Lines label="Result" lines={run.lines} most={MOST_LINES} />
              </div>
            )}
          </div>
        ))}
      </div>
    </>
  );
}

function Lines({
  label,
  lines,
  most,
}: {
  label: string;
  lines: string[];
  most: number;
}): ReactNode {
  return (
    <ul className="cluster-lines" aria-label={label}>
      {lines.slice(0, most).map((line, index) => (
        <li key={index}>
          <code>{visible(line)}</code>
        </li>
      ))}
      {lines.length === 0 && <li className="soft">Nothing</li>}
      {lines.length > most && <li className="soft">and {lines.length - most} more</li>}
    </ul>
  );
}
