import type { Problem } from "../../src/model/problem";
import { createNodeRuntime } from "../../src/runtime/node";
import { runToEnd } from "../../src/runtime/run-to-end";
import type { RunStatus } from "../../src/runtime/types";
import { writtenLines } from "./lines";
import { GENEROUS_LIMIT } from "./system";
import type { Case, OurResult, Status } from "./types";

const runtime = createNodeRuntime();

const STATUS_OF: Partial<Record<RunStatus, Status>> = {
  finished: "finished",
  failed: "failed",
  "out-of-memory": "failed",
  "timed-out": "timed-out",
};

/** Runs a case on Pipeschool's own mapper and runner. */
export async function runHere(
  program: Case,
  seed: number,
  seconds: number = GENEROUS_LIMIT.clock,
): Promise<OurResult> {
  const { source, language, files } = program;
  const { outcome, events, lines } = await runToEnd(runtime, {
    source,
    language,
    files,
    seed,
    snippet: program.isSnippet ? language : undefined,
    timeLimitMilliseconds: seconds * 1000,
  });
  const written = events.flatMap((event) => (event.type === "file" ? [event.text] : []));
  const status = STATUS_OF[outcome.status] ?? "rejected";
  const started = events.some((event) => event.type === "graph");
  return {
    status,
    phase: status === "rejected" ? "compile" : started ? "run" : "construct",
    problems: outcome.problems,
    lines: [...lines, ...writtenLines(written)],
    error: outcome.problems.map(describe).join("\n"),
  };
}

function describe({ position, message }: Problem): string {
  return position ? `${position.line}:${position.column}: ${message}` : message;
}
