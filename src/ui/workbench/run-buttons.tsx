import { CircleCheck, Play, Square } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { startCheck, stopCheck, useCheck } from "../check/check-store";
import { isBusy, stopRun, useRun } from "../run/run-store";
import { isShortcut, RUN_KEYS } from "../widgets/keys";
import type { OpenFile } from "./open-file";
import type { Exercise, Subject } from "./subject";
import { showOutput } from "./workbench-store";

interface Props {
  subject: Subject;
  answer: OpenFile;
  onRun(): void;
}

export function RunButtons({
  subject: { starter, exercise, data },
  answer,
  onRun,
}: Props): ReactNode {
  const isRunning = useRun(isBusy);
  const isChecking = useCheck((check) => check.isChecking);
  const runButton = useRef<HTMLButtonElement>(null);

  const runByShortcut = useEffectEvent((event: KeyboardEvent) => {
    if (!isShortcut(event, "enter") || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    onRun();
  });
  useEffect(() => {
    addEventListener("keydown", runByShortcut);
    return () => removeEventListener("keydown", runByShortcut);
  }, []);

  function stop(): void {
    stopRun();
    stopCheck();
    // Stop is about to be disabled, which would drop the keyboard's place.
    runButton.current?.focus();
  }

  function check(against: Exercise): void {
    stopRun();
    answer.show();
    showOutput("result");
    void startCheck({ ...answer, args: starter.args, data }, against);
  }

  return (
    <div className="run-buttons">
      <button ref={runButton} className="button primary" title={RUN_KEYS} onClick={onRun}>
        <Play fill="currentColor" />
        Run
      </button>
      <button
        className="button icon run-stop"
        aria-label="Stop"
        title="Stop"
        disabled={!isRunning && !isChecking}
        onClick={stop}
      >
        <Square fill="currentColor" />
      </button>
      {exercise && (
        <button className="button" onClick={() => check(exercise)}>
          <CircleCheck />
          Check
        </button>
      )}
    </div>
  );
}
