// Reads what each language reports of a failure, and keeps what is the same on every machine.

import type { Failure } from "./types";

type Cause = Omit<Failure, "phase">;

const LONGEST = 300;

const PARTICULARS: [RegExp, string][] = [
  [/(?<![\w\])>])(\/[\w.@+-]+){2,}/g, "PATH"],
  [/\$\$Lambda\$[\w/]+/g, "$$$$Lambda"],
  [/@[\da-f]{5,}\b/g, ""],
  [/\b0x[\da-f]+/g, "ADDRESS"],
  [/BeamSchema_\w+/g, "BeamSchema"],
  [/ \[while running '.*'\]/g, ""],
  [/\s+/g, " "],
];

/** The direct runner puts these around whatever a step throws, so they tell nothing. */
const JAVA_WRAPPER = /^[\w.$]*(PipelineExecutionException|UserCodeException)\b/;

const PYTHON_CHAIN = /\n\n(?:During handling of the above|The above exception was).*\n\n/;

/** The driver's own refusal, which Beam handles by choosing another runner. */
const PRISM_DECLINED = "Only in-process runners are used";

export function javaCause(report: string, compiled: boolean): Cause {
  if (!compiled) return firstCompileError(report, /^.*\.java:(\d+): error: (.*)/m);
  const chain = report
    .split(/^Caused by: /m)
    .filter((error) => !JAVA_WRAPPER.test(error))
    .map((error) => error.split("\n")[0].replace(/^[\w.$]*[.$]/, ""));
  return endsOf(chain);
}

export function pythonCause(report: string): Cause {
  const chain = report
    .split(PYTHON_CHAIN)
    .map((traceback) => /^(?!Traceback)\S.*/m.exec(traceback)?.[0] ?? "")
    .filter((error) => !error.includes(PRISM_DECLINED))
    .map((error) => error.replace(/^[\w.<>]*\./, ""));
  const line = [...report.matchAll(/File "(?:.*\/project\/)?main\.py", line (\d+)/g)].at(-1)?.[1];
  return { line: line ? Number(line) : undefined, ...endsOf(chain.reverse()) };
}

/** Go's errors have no class. Beam adds context before an error, so the root cause comes last. */
export function goCause(report: string, compiled: boolean): Cause {
  if (!compiled) return firstCompileError(report, /^main\.go:(\d+):\d+: (.*)/m);
  const [message] = report.split(/\s*goroutine \d+ \[|\n\[signal /);
  const lines = message
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
  // A failed assertion goes on to list elements, under a rule.
  const rule = lines.findIndex((line) => line.startsWith("====="));
  return endsOf(rule > 0 ? lines.slice(0, rule) : lines);
}

function firstCompileError(report: string, pattern: RegExp): Cause {
  const [, line, error = report] = pattern.exec(report) ?? [];
  return { line: line ? Number(line) : undefined, error: general(error) };
}

/** The outermost error and the innermost, of a chain that starts with the outermost. */
function endsOf(chain: string[]): Cause {
  const [error, cause] = [chain.at(0), chain.at(-1)].map((text) => general(text ?? "No message"));
  return error === cause ? { error } : { error, cause };
}

function general(text: string): string {
  const plain = PARTICULARS.reduce((rest, [pattern, name]) => rest.replace(pattern, name), text);
  return plain.slice(0, LONGEST).trim();
}
