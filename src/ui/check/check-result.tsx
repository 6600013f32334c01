import { ArrowRight, CircleCheck, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import type { Position } from "../../model/problem";
import type { CheckResult as Result } from "../../check";
import { ProblemCard } from "../console/problem-card";
import { currentCourse } from "../loading/course-files";
import { Failure, Flow } from "../loading/status";
import { findLesson } from "../navigation/course-order";
import { lessonAddress, useRoute } from "../navigation/route";
import { STATUS_WORDS } from "../run/describe";
import { counted } from "../widgets/wording";
import type { OutputViewProps } from "../workbench/output-tabs";
import { revealInEditor } from "../workbench/workbench-store";
import { startCheck, useCheck, VERDICT_WORDS } from "./check-store";
import "./check-result.css";

const SHOWN_LINES = 50;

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
          ? "Running your code and the solution under several seeds…"
          : "Press Check to compare your program's output with the solution's."}
      </div>
    );
  }
  return (
    <div
      className="verdict"
      data-verdict={result.verdict}
      role="group"
      aria-label="Verdict"
      tabIndex={0}
    >
      <h2>
        {result.verdict === "passed" ? <CircleCheck /> : <CircleDashed />}
        {VERDICT_WORDS[result.verdict]}
        {answer?.source !== file.source && <small>The code has changed since.</small>}
      </h2>
      <Reasons result={result} />
    </div>
  );
}

function Reasons({ result }: { result: Result }): ReactNode {
  switch (result.verdict) {
    case "passed":
      return (
        <>
          <p>Your program agrees with the solution in every trial.</p>
          <Onward />
        </>
      );
    case "different":
      return (
        <>
          <p>
            {result.message} <span className="soft">(Seed {result.seed})</span>
          </p>
          <div className="differences">
            <Lines title="Missing" lines={result.missing} />
            <Lines title="Extra" lines={result.extra} />
          </div>
        </>
      );
    case "did-not-run": {
      const isAnswer = result.program === "answer";
      const { status, problems } = result.outcome;
      return (
        <>
          <p>
            {isAnswer ? "Your program" : "The lesson's own solution"} did not reach its end:{" "}
            {STATUS_WORDS[status].toLowerCase()}.{" "}
            {result.trial === "changed-input" &&
              "That was when Check dropped some input elements and repeated others. "}
            {result.trial !== "first-run" && <span className="soft">(Seed {result.seed})</span>}
          </p>
          {problems.map((problem, index) => (
            <ProblemCard
              key={index}
              level="error"
              problem={isAnswer ? problem : { ...problem, position: undefined }}
              onJump={revealInAnswer}
            />
          ))}
        </>
      );
    }
    case "stopped":
      return null;
  }
}

function revealInAnswer(position: Position): void {
  useCheck.getState().answer?.show();
  revealInEditor(position);
}

function Lines({ title, lines }: { title: string; lines: string[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <div role="group" aria-label={title} className={title.toLowerCase()}>
      <h3 className="eyebrow">{title}</h3>
      <ul>
        {lines.slice(0, SHOWN_LINES).map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
      {lines.length > SHOWN_LINES && (
        <p className="soft">and {counted(lines.length - SHOWN_LINES, "more line")}</p>
      )}
    </div>
  );
}

function Onward(): ReactNode {
  const { page, id, sdk } = useRoute();
  const next = page === "lesson" ? findLesson(currentCourse(), id)?.next : undefined;
  if (!next) return null;
  return (
    <a className="button primary" href={lessonAddress(next.id, sdk)}>
      Go on to {next.title}
      <ArrowRight />
    </a>
  );
}
