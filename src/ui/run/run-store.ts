import { create } from "zustand";
import type { Problem } from "../../model/problem";
import type { RunHandle, RunOutcome, RunStatus } from "../../runtime/types";
import { messageOf } from "../loading/resource";
import { announce } from "../widgets/announcer";
import { describeRun } from "./describe";
import { prepare, type RunnableProgram } from "./prepare";
import { nextSeed } from "./seed";
import { EMPTY_RECORD, type RunRecord, withEvents } from "./run-record";

export interface RunState extends RunRecord {
  /** A run is queued while the compiler or its data are on their way. */
  phase: "idle" | "queued" | "running" | "ended";
  /** Counts the runs of this visit. */
  serial: number;
  program?: RunnableProgram;
  seed?: number;
  outcome?: RunOutcome;
  /** The learner has emptied the console, so its being empty says nothing about the run. */
  wasCleared?: boolean;
}

/** The latest run. The page shows one at a time. */
export const useRun = create<RunState>(() => ({ ...EMPTY_RECORD, phase: "idle", serial: 0 }));

let running: RunHandle | undefined;

/** Takes the place of any run before it. */
export async function startRun(program: RunnableProgram): Promise<void> {
  forgetRun();
  const seed = program.cluster?.seed ?? nextSeed();
  const { serial } = useRun.getState();
  const isWanted = (): boolean => useRun.getState().serial === serial && isBusy(useRun.getState());
  useRun.setState({ phase: "queued", program, seed });

  try {
    const { runtime, request } = await prepare(program);
    if (!isWanted()) return;
    useRun.setState({ phase: "running" });
    running = runtime.run({ ...request, seed }, (events) => {
      if (isWanted()) useRun.setState((record) => withEvents(record, events));
    });
    const outcome = await running.outcome;
    if (isWanted()) end(outcome);
  } catch (error) {
    const problem = { message: messageOf(error), hint: "Check your connection, then retry." };
    if (isWanted()) end(neverStarted("unavailable", [problem]));
  }
}

export function stopRun(): void {
  if (useRun.getState().phase === "queued") end(neverStarted("stopped", []));
  else running?.stop();
}

/** Stops the run and drops all that it recorded. */
export function forgetRun(): void {
  running?.stop();
  running = undefined;
  useRun.setState(({ serial }) => ({ ...EMPTY_RECORD, phase: "idle", serial: serial + 1 }), true);
}

export function clearConsole(): void {
  useRun.setState(({ outcome }) => ({
    lines: [],
    wasCleared: true,
    outcome: outcome && { ...outcome, problems: [], omittedLines: 0 },
  }));
}

export function isBusy({ phase }: RunState): boolean {
  return phase === "queued" || phase === "running";
}

function end(outcome: RunOutcome): void {
  useRun.setState({ phase: "ended", outcome });
  announce(describeRun(outcome, useRun.getState().lines));
}

function neverStarted(status: RunStatus, problems: Problem[]): RunOutcome {
  return { status, problems, omittedLines: 0, milliseconds: 0 };
}
