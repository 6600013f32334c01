import { CircleAlert, CircleCheck, Dices } from "lucide-react";
import type { ReactNode } from "react";
import type { Finding } from "../../../check/cluster";
import type { Position } from "../../../model/problem";
import { ProblemCard } from "../../console/problem-card";
import { STATUS_WORDS } from "../../run/describe";
import type { RunnableProgram } from "../../run/prepare";
import { revealInEditor } from "../../workbench/workbench-store";
import { ExampleRuns } from "./example-runs";
import { HEADLINES, type Verdict } from "./headline";

const ICONS = {
  steady: CircleCheck,
  random: Dices,
  "shared-state": CircleAlert,
  order: CircleAlert,
  "did-not-run": CircleAlert,
};

interface Props<Result = Verdict> {
  result: Result;
  program: RunnableProgram;
}

export function VerdictCard({ result, program }: Props): ReactNode {
  const Icon = ICONS[result.verdict];
  return (
    <div className="cluster-verdict" data-verdict={result.verdict}>
      <h2>
        <Icon /> {HEADLINES[result.verdict]}
      </h2>
      <Details result={result} program={program} />
    </div>
  );
}

function Details({ result, program }: Props): ReactNode {
  switch (result.verdict) {
    case "steady":
    case "random":
      return <p>{result.message} That is good evidence for this input, though not a proof.</p>;
    case "did-not-run":
      return (
        <>
          <p>{STATUS_WORDS[result.outcome.status]}, with or without a cluster.</p>
          {result.outcome.problems.map((problem, index) => (
            <ProblemCard
              key={index}
              problem={problem}
              level="error"
              onJump={(position) => jump(program, position)}
            />
          ))}
        </>
      );
    default:
      return <Explanation result={result} program={program} />;
  }
}

function Explanation({ result, program }: Props<Finding>): ReactNode {
  const { message, hint, step, variable } = result;
  const places = [
    { what: "Step", position: step?.position },
    { what: "Variable", position: variable?.position },
  ];
  return (
    <>
      <p className="cluster-message">
        {message.split("`").map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part))}{" "}
        {places.map(
          ({ what, position }) =>
            position && (
              <button key={what} className="cluster-line" onClick={() => jump(program, position)}>
                {what}: line {position.line}
              </button>
            ),
        )}
      </p>
      <ExampleRuns finding={result} program={program} onJump={(place) => jump(program, place)} />
      <p className="soft">{hint}</p>
    </>
  );
}

function jump(program: RunnableProgram, position: Position): void {
  program.show();
  revealInEditor(position);
}
