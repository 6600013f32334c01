import type { ReactNode } from "react";
import { LANGUAGES } from "../../../languages";
import type { Position } from "../../../model/problem";
import { ProblemCard } from "../../console/problem-card";
import { Failure } from "../../loading/status";
import type { OpenFile } from "../open-file";
import { revealInEditor } from "../workbench-store";
import type { Equivalent } from "./use-equivalent";
import "./no-equivalent.css";

interface Props {
  file: OpenFile;
  equivalent: Equivalent;
  /** The TypeScript tab's draft. */
  derived: OpenFile;
}

/** Why the TypeScript tab has nothing to show. */
export function NoEquivalent({ file, equivalent, derived }: Props): ReactNode {
  const { failure, problems } = equivalent;
  if (failure) {
    return (
      <Failure
        title="Could not show the equivalent."
        error={failure.error}
        onRetry={failure.retry}
      />
    );
  }

  function jump(position: Position): void {
    file.show();
    revealInEditor(position);
  }

  return (
    <div className="no-equivalent">
      <p className="no-equivalent-title">
        This {LANGUAGES[file.language].name} has no equivalent yet.
        <button
          className="button small"
          onClick={() => derived.edit(derived.starter?.text ?? "\n")}
        >
          Write TypeScript anyway
        </button>
      </p>
      {problems.map((problem, index) => (
        <ProblemCard key={index} problem={problem} level="warning" onJump={jump} />
      ))}
    </div>
  );
}
