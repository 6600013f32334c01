import type { Problem } from "../../src/model/problem";
import { createNodeRuntime } from "../../src/runtime/node";
import { runToEnd } from "../../src/runtime/run-to-end";
import type { RunStatus } from "../../src/runtime/types";
import { writtenLines } from "./lines";
import { TIME_LIMIT_SECONDS } from "./system";
import type { Case, Result, Status } from "./types";

const runtime = createNodeRuntime();

const STATUS_OF: Partial<Record<RunStatus, Status>> = {
  finished: "finished",
  failed: "failed",
  "timed-out": "timed-out",
};

/** Runs a case on Pipeschool's own mapper and runner. */
export async function runHere(program: Case, seed: number): Promise<Result> {
  const { source, language, files } = program;
  const { outcome, events, lines } = await runToEnd(runtime, {
    source,
    language,
    files,
    seed,
    snippet: program.isSnippet ? language : undefined,
    timeLimitMilliseconds: TIME_LIMIT_SECONDS * 1000,
  });
  const written = events.flatMap((event) => (event.type === "file" ? [event.text] : []));
  return {
    status: STATUS_OF[outcome.status] ?? "rejected",
    lines: [...lines, ...writtenLines(written)],
    error: outcome.problems.map(describe).join("\n"),
  };
}

function describe({ position, message }: Problem): string {
  return position ? `${position.line}:${position.column}: ${message}` : message;
}
