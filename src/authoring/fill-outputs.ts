import { findTags } from "../course/template/tags";
import type { LessonView, Snippet } from "../course/types";
import { snippetsOf } from "../course/walk";
import type { Sdk } from "../languages";
import { compareLines } from "../check";
import { runToEnd } from "../runtime/run-to-end";
import type { RunRequest, Runtime } from "../runtime/types";
import { variantsOf } from "./trials";

export interface Filled {
  markdown: string;
  /** How many Outputs were added or corrected. */
  written: number;
  /** How many snippets did not finish, or have an Output that only a person can change. */
  skipped: number;
}

/** Runs the snippets that one SDK sees, and writes what each prints into the lesson as its Output. */
export async function fillOutputs(
  markdown: string,
  { view, sdk }: { view: LessonView; sdk: Sdk },
  runtime: Runtime,
  settings: Pick<RunRequest, "files" | "timeLimitMilliseconds"> = {},
  signal?: AbortSignal,
): Promise<Filled> {
  const filled = { markdown, written: 0, skipped: 0 };
  // From the last to the first, so that an edit moves no line that is still needed.
  const snippets = snippetsOf(view).sort((a, b) => b.line - a.line);
  for (const snippet of snippets.filter(({ notRunnable }) => notRunnable === undefined)) {
    const request = { ...settings, ...variantsOf(snippet, [sdk])[0].request, seed: 1 };
    const { outcome, lines } = await runToEnd(runtime, request, signal);
    signal?.throwIfAborted();

    const { text = "", compare } = snippet.output ?? {};
    const finished = outcome.status === "finished" && outcome.omittedLines === 0;
    if (finished && compareLines(text.split("\n"), lines, compare).matches) continue;
    const edited = finished && withOutput(filled.markdown, snippet, lines);
    if (edited) filled.markdown = edited;
    filled[edited ? "written" : "skipped"]++;
  }
  return filled;
}

function withOutput(markdown: string, snippet: Snippet, printed: string[]): string | undefined {
  const { output, equivalent, line } = snippet;
  const fence = findFence(markdown, output?.line ?? (equivalent?.line ?? line) - 1);
  if (!fence) return undefined;
  const { start, end, indent, info } = fence;
  // Such an Output also holds what other SDKs print.
  const hasTags = findTags(markdown.slice(start, end)).some(({ kind }) => kind !== "foreign");
  if (output && hasTags) return undefined;

  let ticks = "```";
  while (printed.some((text) => text.includes(ticks))) ticks += "`";
  const lines = output
    ? [ticks + info, ...printed, ticks]
    : ["", "", "Output", "", ticks, ...printed, ticks];
  const text = lines.join(`\n${indent}`).replace(/^ +$/gm, "");
  return markdown.slice(0, output ? start : end) + text + markdown.slice(end);
}

interface FenceSpan {
  start: number;
  end: number;
  /** What starts each of its lines, inside a list or a quotation. */
  indent: string;
  info: string;
}

function findFence(markdown: string, line: number): FenceSpan | undefined {
  const rest = markdown
    .split("\n")
    .slice(line - 1)
    .join("\n");
  const match = /^([^\n`~]*)(`{3,}|~{3,})(.*)\n[^]*?^[ \t>]*\2[`~]*(?=[ \t]*($|\{\{))/my.exec(rest);
  if (!match) return undefined;
  const [whole, before, , info] = match;
  const offset = markdown.length - rest.length;
  const indent = before.replace(/\{\{.*\}\}/, "").replace(/[^>\t]/g, " ");
  return { start: offset + before.length, end: offset + whole.length, indent, info };
}
