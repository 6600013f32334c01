import { randomInt } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { parsePlan, PLAN_EXAMPLE } from "../check/cluster/plan-text";
import type { ClusterPlan } from "../model/cluster";
import type { RunEvent } from "../model/events";
import { LIMITS } from "../model/limits";
import type { Problem } from "../model/problem";
import { createNodeRuntime } from "../runtime/node";
import { explainSilence, type SilentRun } from "../runtime/silence";
import { parsePath, parseSeconds } from "./arguments";
import { readData, readProgram } from "./read-program";
import { formatProblem, InputError } from "./report";

interface RunOptions {
  seed?: number;
  cluster?: ClusterPlan;
  data?: string;
  out?: string;
  timeLimit: number;
}

const SEEDS = 2 ** 32;

export const runCommand = new Command("run")
  .description("run a .ts, .py, .java or .go program, with your own rights")
  .argument("<file>", "a program")
  .argument("[args...]", "the program's own arguments, after --")
  .option("--seed <n>", "repeat a run's bundles and order (default: a new seed)", parseSeed)
  .addOption(
    new Option("--cluster <plan>", `run on a simulated cluster, such as ${PLAN_EXAMPLE}`)
      .argParser(parseCluster)
      .conflicts("seed"),
  )
  .option("--data <dir>", "files that the program may read (default: data/ beside it)")
  .option("--out <dir>", "where to save the files that the program writes", parsePath)
  .option("--time-limit <seconds>", "when to stop it", parseSeconds, LIMITS.runMilliseconds / 1000)
  .action(run);

function parseSeed(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) >= SEEDS) {
    throw new InvalidArgumentError(`Give a whole number from 0 to ${SEEDS - 1}.`);
  }
  return Number(text);
}

function parseCluster(text: string): ClusterPlan {
  const plan = parsePlan(text);
  if (typeof plan === "string") {
    throw new InvalidArgumentError(plan);
  }
  return plan;
}

async function run(file: string, args: string[], options: RunOptions): Promise<void> {
  const request = {
    ...readProgram(file),
    args,
    seed: options.seed ?? randomInt(SEEDS),
    cluster: options.cluster,
    files: readData(file, options.data),
    timeLimitMilliseconds: options.timeLimit * 1000,
  };
  const warn = (problem: Problem): void => console.error(formatProblem(file, problem, "warning"));
  const written = new Map<string, string>();

  const pipelines: SilentRun["pipelines"] = [];
  const heard = new Set<RunEvent["type"]>();

  function show(event: RunEvent): void {
    heard.add(event.type);
    if (event.type === "output") {
      process.stdout.write(`${event.text}\n`);
    } else if (event.type === "warning") {
      warn(event.problem);
    } else if (event.type === "file") {
      written.set(event.path, event.text);
    } else if (event.type === "graph") {
      pipelines.push({ graph: event.graph });
    } else if (event.type === "trace" && pipelines.length > 0) {
      pipelines.at(-1)!.trace = event.trace;
    }
  }

  const { outcome } = createNodeRuntime().run(request, (events) => events.forEach(show));
  const { status, problems, omittedLines } = await outcome;

  if (omittedLines > 0) {
    warn({
      message: `${omittedLines} more lines are past the limit on output`,
      hint: "print less",
    });
  }
  if (options.out) {
    save(written, options.out);
  } else if (written.size > 0) {
    const message = `The program wrote ${[...written.keys()].join(", ")}`;
    warn({ message, hint: "pass --out DIR to save what it writes" });
  }
  if (status !== "finished") {
    throw new InputError(file, problems);
  }
  if (!heard.has("output") && !heard.has("file")) {
    const silence = explainSilence({ pipelines, wasAdvised: heard.has("warning") });
    if (silence) warn(silence);
  }
}

/** Whatever path the program gave, `gs://` and `..` included, the file lands inside the folder. */
function save(written: Map<string, string>, folder: string): void {
  for (const [path, text] of written) {
    const parts = path.replace(/^\w+:/, "").split(/[/\\]/);
    const target = join(folder, ...parts.filter((part) => part !== ".."));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}
