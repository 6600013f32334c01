import { Command } from "commander";
import { tryOnCluster, type ExampleRun, type Finding } from "../check/cluster";
import { formatPlan } from "../check/cluster/plan-text";
import { LIMITS } from "../model/limits";
import { createNodeRuntime } from "../runtime/node";
import { parseSeconds } from "./arguments";
import { readData, readProgram } from "./read-program";
import { EXIT_FAULTY_INPUT, formatProblem, InputError } from "./report";

interface StressOptions {
  data?: string;
  timeLimit: number;
}

const MOST_LINES = 8;

export const stressCommand = new Command("stress")
  .description("try a program on a simulated cluster, with your own rights")
  .argument("<file>", "a program")
  .argument("[args...]", "the program's own arguments, after --")
  .option("--data <dir>", "files that the program may read (default: data/ beside it)")
  .option(
    "--time-limit <seconds>",
    "when to stop a run",
    parseSeconds,
    LIMITS.runMilliseconds / 1000,
  )
  .action(stress);

async function stress(file: string, args: string[], options: StressOptions): Promise<void> {
  const result = await tryOnCluster(createNodeRuntime(), {
    ...readProgram(file),
    args,
    files: readData(file, options.data),
    timeLimitMilliseconds: options.timeLimit * 1000,
  });
  switch (result.verdict) {
    case "stopped":
      return;
    case "did-not-run":
      throw new InputError(file, result.outcome.problems);
    case "steady":
    case "random":
      return console.log(`${result.verdict}\n${result.message}`);
    default: {
      const replay = (run: ExampleRun): string => replayCommand(run, file, args, options);
      console.log(report(result, file, replay).join("\n"));
      process.exitCode = EXIT_FAULTY_INPUT;
    }
  }
}

function report(
  { verdict, message, hint, step, variable, input, runs }: Finding,
  file: string,
  replay: (run: ExampleRun) => string,
): string[] {
  const position = step?.position ?? variable?.position;
  const inputTitle = input?.isShrunk ? "With the input cut down to:" : "With the input:";
  return [
    verdict,
    formatProblem(file, { message, hint, position }),
    ...(input ? ["", inputTitle, ...indented(input.elements)] : []),
    ...runs.flatMap((run) => [
      "",
      `${run.title}, ${outcomeOf(run)}:`,
      ...indented(run.failure ? [formatProblem(file, run.failure)] : brief(run.lines)),
      `Replay: ${replay(run)}`,
    ]),
  ];
}

function outcomeOf({ failure, isWhole }: ExampleRun): string {
  return failure ? "it fails" : isWhole ? "it gives" : "only this run gives";
}

function brief(lines: string[]): string[] {
  const more = lines.length > MOST_LINES ? [`(and ${lines.length - MOST_LINES} more)`] : [];
  return lines.length === 0 ? ["(nothing)"] : [...lines.slice(0, MOST_LINES), ...more];
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

function replayCommand(
  { plan }: ExampleRun,
  file: string,
  args: string[],
  { data }: StressOptions,
): string {
  const words = [
    ...["pipeschool", "run", file, "--cluster", formatPlan(plan)],
    ...(data === undefined ? [] : ["--data", data]),
    ...(args.length > 0 ? ["--", ...args] : []),
  ];
  return words.map(quotedForShell).join(" ");
}

function quotedForShell(word: string): string {
  return /^[\w./:,=+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
