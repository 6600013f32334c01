import type { ReactNode } from "react";
import { explainSilence } from "../../runtime/silence";
import { useRun } from "../run/run-store";
import { counted } from "../widgets/wording";
import { showOutput } from "../workbench/workbench-store";
import { ProblemCard } from "./problem-card";

/** Why a run that finished left the console empty, if it did. */
export function Silence(): ReactNode {
  const { lines, written, pipelines, wasCleared } = useRun();
  if (wasCleared || lines.some(({ advice }) => !advice)) return null;
  if (written.size > 0) {
    const message = `The program printed nothing, and wrote ${counted(written.size, "file")}.`;
    return (
      <ProblemCard problem={{ message }} level="note">
        <button className="button small" onClick={() => showOutput("files")}>
          See the files
        </button>
      </ProblemCard>
    );
  }
  const problem = explainSilence({
    pipelines: [...pipelines.values()],
    wasAdvised: lines.length > 0,
  });
  return problem && <ProblemCard problem={problem} level="note" />;
}
