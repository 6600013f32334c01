import { ArrowRight, CircleCheck, CircleDashed, CircleDot } from "lucide-react";
import type { ReactNode } from "react";
import type { CheckResult as Result } from "../../check";
import type { Position } from "../../model/problem";
import { ProblemCard } from "../console/problem-card";
import { currentCourse } from "../loading/course-files";
import { Failure, Flow } from "../loading/status";
import { findLesson } from "../navigation/course-order";
import { lessonAddress, useRoute } from "../navigation/route";
import type { OutputViewProps } from "../workbench/output-tabs";
import type { Exercise } from "../workbench/subject";
import { revealInEditor } from "../workbench/workbench-store";
import { startCheck, useCheck, VERDICT_WORDS } from "./check-store";
import { ExampleView, GivenView, RunsView } from "./evidence";
import "./check-result.css";

const ICONS: Partial<Record<Result["verdict"], typeof CircleCheck>> = {
  passed: CircleCheck,
  unconfirmed: CircleDot,
};

export function CheckResult({ subject: { exercise }, file }: OutputViewProps): ReactNode {
  const { isChecking, answer, result, error } = useCheck();

  if (error && answer && exercise) {
    return (
      <Failure
        title="Check could not start."
        error={error}
        onRetry={() => startCheck(answer, exercise)}
      />
    );
  }
  if (!result) {
    return (
      <div className="standby">
        {isChecking && <Flow />}
        {isChecking
          ? "Trying your pipeline on other inputs, and on a cluster…"
          : "Press Check to have your pipeline judged."}
      </div>
    );
  }
  const Icon = ICONS[result.verdict] ?? CircleDashed;
  return (
    <div
      className="verdict"
      data-verdict={result.verdict}
      role="group"
      aria-label="Verdict"
      tabIndex={0}
    >
      <h2>
        <Icon />
        {VERDICT_WORDS[result.verdict]}
        {answer?.source !== file.source && <small>The code has changed since.</small>}
      </h2>
      {result.verdict !== "stopped" && <p className="verdict-lead">{result.message}</p>}
      <Reasons result={result} exercise={exercise} />
    </div>
  );
}

function Reasons({ result, exercise }: { result: Result; exercise?: Exercise }): ReactNode {
  switch (result.verdict) {
    case "passed":
    case "unconfirmed":
      return <Onward onNext={exercise?.onNext} />;
    case "different": {
      const { hint, position, example, asGiven, runs } = result;
      return (
        <>
          {hint && (
            <p className="verdict-hint">
              {hint}{" "}
              {position && (
                <button type="button" onClick={() => revealInAnswer(position)}>
                  Go to line {position.line}
                </button>
              )}
            </p>
          )}
          {example && <ExampleView example={example} />}
          {asGiven && <GivenView {...asGiven} />}
          {runs && <RunsView runs={runs} />}
        </>
      );
    }
    case "did-not-run":
      return (
        <>
          {result.outcome.problems.map((problem, index) => (
            <ProblemCard
              key={index}
              level="error"
              problem={result.program === "answer" ? problem : { ...problem, position: undefined }}
              onJump={revealInAnswer}
            />
          ))}
          {result.example && <ExampleView example={result.example} />}
        </>
      );
    case "stopped":
      return null;
  }
}

function revealInAnswer(position: Position): void {
  useCheck.getState().answer?.show();
  revealInEditor(position);
}

function Onward({ onNext }: Pick<Exercise, "onNext">): ReactNode {
  const { page, id, sdk } = useRoute();
  if (onNext) {
    return (
      <button type="button" className="button primary" onClick={onNext}>
        Go on to the next exercise
        <ArrowRight />
      </button>
    );
  }
  const next = page === "lesson" ? findLesson(currentCourse(), id)?.next : undefined;
  if (!next) return null;
  return (
    <a className="button primary" href={lessonAddress(next.id, sdk)}>
      Go on to {next.title}
      <ArrowRight />
    </a>
  );
}
