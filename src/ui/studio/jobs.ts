import { create } from "zustand";
import {
  CHECK_TIME_LIMIT_SECONDS,
  checkCourse,
  type CheckReport,
} from "../../authoring/check-course";
import { fillOutputs } from "../../authoring/fill-outputs";
import type { Compiled } from "../../course/compile";
import { LANGUAGES, type Sdk, TARGET } from "../../languages";
import type { Runtime } from "../../runtime/types";
import { readableFiles } from "../files/own-files";
import { messageOf } from "../loading/resource";
import { warmRuntime } from "../run/runtime";
import { announce } from "../widgets/announcer";
import { counted } from "../widgets/wording";
import { compileMarkdown } from "./compiler";
import { readManuscript, replaceManuscript, tell } from "./manuscript";

interface JobState {
  running?: { words: string; stop(): void };
  /** The last check. It holds only while the text is the same. */
  checked?: { markdown: string; report: CheckReport };
}

/** The studio's work that runs the lesson's code. One job runs at a time. */
export const useJobs = create<JobState>(() => ({}));

interface Job {
  markdown: string;
  compiled: Compiled;
  runtime: Runtime;
  files: Record<string, string>;
  signal: AbortSignal;
}

export function checkLesson(): Promise<void> {
  return runJob("Checking…", async ({ markdown, compiled, runtime, files, signal }) => {
    const report = await checkCourse(compiled, runtime, { files, signal });
    useJobs.setState({ checked: { markdown, report } });
    announce(`Checked: ${counted(report.problems.length, "remark")}.`);
  });
}

export function fillLessonOutputs(sdk: Sdk): Promise<void> {
  return runJob("Running the snippets…", async ({ markdown, compiled, runtime, files, signal }) => {
    const view = compiled.lessons[0]?.lesson.views[sdk];
    if (!view)
      throw new Error(`This lesson is not for ${LANGUAGES[sdk].name}. Choose one of its SDKs.`);
    const settings = { files, timeLimitMilliseconds: CHECK_TIME_LIMIT_SECONDS * 1000 };
    const filled = await fillOutputs(markdown, { view, sdk }, runtime, settings, signal);

    const current = readManuscript();
    if (current.markdown !== markdown) throw new Error("The text changed meanwhile. Try again.");
    const skipped =
      filled.skipped > 0
        ? ` Left ${counted(filled.skipped, "snippet")} alone: Check lesson says why.`
        : "";
    const message = `Wrote ${counted(filled.written, "Output")} for ${LANGUAGES[sdk].name}.${skipped}`;
    if (filled.written > 0) replaceManuscript({ ...current, markdown: filled.markdown }, message);
    else tell({ children: `No ${LANGUAGES[sdk].name} Output needed writing.${skipped}` });
  });
}

async function runJob(words: string, work: (job: Job) => Promise<void>): Promise<void> {
  useJobs.getState().running?.stop();
  const stopper = new AbortController();
  const { signal } = stopper;
  function stop(): void {
    if (!signal.aborted) useJobs.setState({ running: undefined });
    stopper.abort();
  }
  useJobs.setState({ running: { words, stop } });
  try {
    const { markdown } = readManuscript();
    const [compiled, runtime, files] = await Promise.all([
      compileMarkdown(markdown, signal),
      warmRuntime(TARGET),
      readableFiles([]),
    ]);
    await work({ markdown, compiled, runtime, files, signal });
  } catch (error) {
    if (!signal.aborted) tell({ tone: "danger", children: messageOf(error) });
  } finally {
    stop();
  }
}
