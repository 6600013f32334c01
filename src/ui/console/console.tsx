import { type ReactNode, useMemo } from "react";
import { useShallow } from "zustand/shallow";
import { Failure } from "../loading/status";
import type { RunOutcome } from "../../runtime/types";
import { TIME_LIMITS, timeLimit } from "../run/time-limit";
import { startRun, useRun } from "../run/run-store";
import { useWarmth, warmQuietly } from "../run/runtime";
import { Notice } from "../widgets/notice";
import { counted, duration } from "../widgets/wording";
import { RUN_KEYS } from "../widgets/keys";
import { arrange } from "./arrange";
import { useArrangement } from "./console-store";
import { LineList } from "./line-list";
import { ProblemCard } from "./problem-card";
import { Silence } from "./silence";
import "./console.css";

/** Longer output is sorted when the run ends. Sorting it at every batch would stall the page. */
const MOST_SORTED_LIVE = 2000;

export function Console(): ReactNode {
  const { lines, outcome, phase, serial } = useRun(
    useShallow(({ lines, outcome, phase, serial }) => ({ lines, outcome, phase, serial })),
  );
  const { filter, isSorted: wantsSorted } = useArrangement();
  const isSorted = wantsSorted && (phase !== "running" || lines.length <= MOST_SORTED_LIVE);
  const shown = useMemo(() => arrange(lines, { filter, isSorted }), [lines, filter, isSorted]);
  const hidden = lines.length - shown.length;

  return (
    <div className="console">
      {hidden > 0 && (
        <Notice actions={{ "Show all": () => useArrangement.setState({ filter: "" }) }}>
          The filter hides {counted(hidden, "line")}.
        </Notice>
      )}
      <LineList lines={shown} serial={serial}>
        {outcome && <Ending outcome={outcome} />}
      </LineList>
      {phase === "idle" && <BeforeFirstRun />}
    </div>
  );
}

function BeforeFirstRun(): ReactNode {
  const failure = useWarmth((warmth) => warmth.failure);
  return (
    <div className="console-idle">
      {failure ? (
        <Failure
          title="The compiler did not load."
          error={new Error(failure.message)}
          onRetry={() => warmQuietly(failure.language)}
        />
      ) : (
        <p className="standby">
          <span>
            Output appears here.{" "}
            <span className="with-keyboard">
              Press <kbd>{RUN_KEYS}</kbd> to run.
            </span>
          </span>
        </p>
      )}
    </div>
  );
}

/** Why the run ended as it did, and the way on. */
function Ending({
  outcome: { status, problems, omittedLines },
}: {
  outcome: RunOutcome;
}): ReactNode {
  const limit = timeLimit.useValue();
  const longer = TIME_LIMITS.find((choice) => choice > limit);

  function runAgain(newLimit = limit): void {
    const { program } = useRun.getState();
    timeLimit.set(newLimit);
    if (program) void startRun(program);
  }

  return (
    <>
      {status === "finished" && <Silence />}
      {omittedLines > 0 && (
        <div className="console-line warning">
          The console is full: {counted(omittedLines, "more line")} counted but not kept.
        </div>
      )}
      {problems.map((problem, index) => (
        <ProblemCard key={index} problem={problem} level="error">
          {status === "unavailable" && (
            <button className="button small" onClick={() => runAgain()}>
              Retry
            </button>
          )}
          {status === "timed-out" && longer && (
            <button className="button small" onClick={() => runAgain(longer)}>
              Try again with {duration(longer)}
            </button>
          )}
        </ProblemCard>
      ))}
    </>
  );
}
