import { forgetCheck } from "../check/check-store";
import type { RunnableProgram } from "../run/prepare";
import { startRun } from "../run/run-store";
import { compileAhead } from "../run/runtime";
import { showOutput, useWorkbench } from "./workbench-store";

/** Tabs that a run does not fill. From any other, the learner can watch the new run. */
const UNAFFECTED_TABS = ["result", "cluster", "files"];

/** Runs a program, and shows its output. */
export function runProgram(program: RunnableProgram): void {
  compileAhead(program.source, program.language);
  const { outputTab } = useWorkbench.getState();
  forgetCheck();
  showOutput(UNAFFECTED_TABS.includes(outputTab) ? "console" : outputTab);
  void startRun(program);
}
