import { create } from "zustand";
import type { CheckResult, Judge } from "../../check";
import { lessonFiles } from "../files/own-files";
import { messageOf } from "../loading/resource";
import type { RunnableProgram } from "../run/prepare";
import { timeLimit } from "../run/time-limit";
import { warmRuntime } from "../run/runtime";
import { announce } from "../widgets/announcer";
import type { Exercise } from "../workbench/subject";

interface CheckState {
  isChecking: boolean;
  answer?: RunnableProgram;
  result?: CheckResult;
  /** Set when something that Check needs did not load. */
  error?: Error;
}

export const useCheck = create<CheckState>(() => ({ isChecking: false }));

export const VERDICT_WORDS: Record<CheckResult["verdict"], string> = {
  passed: "Solved",
  unconfirmed: "No fault found",
  different: "Not solved yet",
  "did-not-run": "Not solved yet",
  stopped: "Stopped before a verdict",
};

let checking: AbortController | undefined;

/** A judge remembers the solution's runs, which hold while the exercise and its files do. */
let last: { judge: Judge; rules: object; files: Record<string, string>; limit: number } | undefined;

export async function startCheck(answer: RunnableProgram, exercise: Exercise): Promise<void> {
  forgetCheck();
  checking = new AbortController();
  const { signal } = checking;
  useCheck.setState({ isChecking: true, answer });
  try {
    const result = await judge(answer, exercise, signal);
    if (signal.aborted) return;
    useCheck.setState({ isChecking: false, result });
    announce(`${VERDICT_WORDS[result.verdict]}. ${result.message}`);
    if (result.verdict === "passed") exercise.onSolved?.();
  } catch (error) {
    if (!signal.aborted)
      useCheck.setState({ isChecking: false, error: new Error(messageOf(error)) });
  }
}

async function judge(
  answer: RunnableProgram,
  exercise: Exercise,
  signal: AbortSignal,
): Promise<CheckResult> {
  const [{ Judge }, runtime, files] = await Promise.all([
    import("../../check"),
    warmRuntime(answer.language),
    lessonFiles(answer.data),
  ]);
  const { rules } = exercise;
  const limit = timeLimit.get();
  if (last?.rules !== rules || last.limit !== limit || !areAlike(last.files, files)) {
    const conditions = { files, timeLimitMilliseconds: limit };
    last = { judge: new Judge(runtime, exercise, conditions), rules, files, limit };
  }
  return last.judge.judge({ source: answer.source, language: answer.language }, { signal });
}

function areAlike(left: Record<string, string>, right: Record<string, string>): boolean {
  return Object.keys({ ...left, ...right }).every((path) => left[path] === right[path]);
}

export function stopCheck(): void {
  if (!useCheck.getState().isChecking) return;
  checking?.abort();
  useCheck.setState({ isChecking: false, result: { verdict: "stopped", message: "" } });
}

export function forgetCheck(): void {
  checking?.abort();
  useCheck.setState({ isChecking: false }, true);
}
