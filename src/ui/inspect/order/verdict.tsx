import { CircleAlert, CircleCheck, Dices, Play } from "lucide-react";
import type { ReactNode } from "react";
import type { Position } from "../../../model/problem";
import type { Divergence } from "../../../check/order";
import { ProblemCard } from "../../console/problem-card";
import { STATUS_WORDS } from "../../run/describe";
import type { RunnableProgram } from "../../run/prepare";
import { pinSeed, unpinSeed } from "../../run/seed";
import { runProgram } from "../../workbench/run-program";
import { revealInEditor, showOutput } from "../../workbench/workbench-store";
import { selectStep } from "../inspect-store";
import { visible } from "../wording";
import { type Finding, headlineOf } from "./headline";

const MOST_LINES = 8;

const ICONS = {
  "order-only": CircleCheck,
  differs: CircleAlert,
  "random-by-design": Dices,
  "did-not-run": CircleAlert,
};

interface Props<Found = Finding> {
  finding: Found;
  program: RunnableProgram;
}

export function Verdict({ finding, program }: Props): ReactNode {
  const Icon = ICONS[finding.verdict];
  return (
    <div className="order-verdict" data-verdict={finding.verdict}>
      <h2>
        <Icon /> {headlineOf(finding)}
      </h2>
      {finding.verdict === "order-only" ? (
        <p>
          All {finding.seeds} runs gave the same results
          {finding.orders > 1 && `, in ${finding.orders} different orders`}. That is good evidence
          for this input, though not a proof.
        </p>
      ) : finding.verdict === "did-not-run" ? (
        <>
          <p>
            With seed {finding.seed}: {STATUS_WORDS[finding.outcome.status].toLowerCase()}.
          </p>
          {finding.outcome.problems.map((problem, index) => (
            <ProblemCard
              key={index}
              problem={problem}
              level="error"
              onJump={(position) => jump(program, position)}
            />
          ))}
          <Replay seed={finding.seed} program={program} view="console" />
        </>
      ) : (
        <Difference finding={finding} program={program} />
      )}
    </div>
  );
}

function Difference({ finding, program }: Props<Divergence>): ReactNode {
  const { verdict, seeds, step, missing, extra } = finding;
  const position = step?.position;
  const isPrinted = missing.length + extra.length > 0;
  const lines = isPrinted ? [missing, extra] : (step?.gave ?? [[], []]);
  return (
    <>
      <p>
        Seeds {seeds[0]} and {seeds[1]}{" "}
        {step ? (
          <>
            first part at <strong>{step.name}</strong>
            {position && (
              <>
                , on{" "}
                <button className="order-line" onClick={() => jump(program, position)}>
                  line {position.line}
                </button>
              </>
            )}
            .
          </>
        ) : (
          "give the same elements at every step, but print different lines."
        )}{" "}
        {verdict === "random-by-design"
          ? "That step is meant to vary, as Sample is, so this is no bug."
          : adviceFor(step)}
      </p>
      <div className="order-seeds">
        {seeds.map((seed, side) => (
          <div key={seed} role="group" aria-label={`Seed ${seed}`}>
            <p className="eyebrow">
              Only with seed {seed}
              {!isPrinted && ", from that step"}
            </p>
            <Lines lines={lines[side]} />
            <Replay
              seed={seed}
              program={program}
              view={!step ? "console" : step.kind === "group" ? "bundles" : "data"}
              step={step?.name}
            />
          </div>
        ))}
      </div>
    </>
  );
}

function adviceFor(step: Divergence["step"]): string {
  return step?.kind === "group"
    ? "A combine works on parts and then merges their results, so it must not care how they are split or ordered. An average of averages does care: keep a sum and a count instead."
    : "Look for code that relies on the order of elements, keeps a variable from one element to the next, or reads a clock or a random number.";
}

function Lines({ lines }: { lines: string[] }): ReactNode {
  return (
    <ul className="order-lines">
      {lines.slice(0, MOST_LINES).map((line, index) => (
        <li key={index}>
          <code>{visible(line)}</code>
        </li>
      ))}
      {lines.length === 0 && <li className="soft">Nothing to show.</li>}
      {lines.length > MOST_LINES && <li className="soft">and {lines.length - MOST_LINES} more</li>}
    </ul>
  );
}

interface ReplayProps {
  seed: number;
  program: RunnableProgram;
  view: "console" | "bundles" | "data";
  step?: string;
}

function Replay({ seed, program, view, step }: ReplayProps): ReactNode {
  function replay(): void {
    pinSeed(seed);
    if (step !== undefined) selectStep(step);
    showOutput(view);
    runProgram(program);
    // Left pinned, it would hide the very changes of order that the learner is chasing.
    unpinSeed();
  }
  return (
    <button className="button small" onClick={replay}>
      <Play /> Replay seed {seed}
    </button>
  );
}

function jump(program: RunnableProgram, position: Position): void {
  program.show();
  revealInEditor(position);
}
