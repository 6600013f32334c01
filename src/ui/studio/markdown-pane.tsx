import { Download, Link, ListChecks, TextCursorInput } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import type { CourseProblem } from "../../course/problems";
import type { Position } from "../../model/problem";
import { CodeEditor } from "../editor/code-editor";
import { useSdk } from "../navigation/route";
import { useTheme } from "../theme/theme";
import { Action } from "../widgets/action";
import { Dialog } from "../widgets/dialog";
import { download } from "../widgets/download";
import { FileButton } from "../widgets/file-button";
import { Notice } from "../widgets/notice";
import { Findings } from "./findings";
import { checkLesson, fillLessonOutputs, useJobs } from "./jobs";
import { LessonLink } from "./lesson-link";
import { type Manuscript, openFiles, saveManuscript, tell, useStudioNotice } from "./manuscript";

interface Props {
  manuscript: Manuscript;
  /** Those that can be found without running anything. */
  problems?: CourseProblem[];
}

export function MarkdownPane({ manuscript, problems: compiledProblems }: Props): ReactNode {
  const { name, markdown } = manuscript;
  const theme = useTheme();
  const { notice } = useStudioNotice();
  const [reveal, setReveal] = useState<Position>();
  const report = useJobs(({ checked }) =>
    checked?.markdown === markdown ? checked.report : undefined,
  );
  const problems = report?.problems ?? compiledProblems;
  const markers = useMemo(
    () =>
      problems?.map(({ line, column, ...problem }) => ({ ...problem, position: { line, column } })),
    [problems],
  );

  return (
    <div className="markdown-pane">
      <Tools {...manuscript} />
      <section className="card" aria-label="Markdown">
        {notice && <Notice {...notice} onDismiss={() => tell(undefined)} />}
        <CodeEditor
          value={markdown}
          language="markdown"
          path="studio"
          label="Lesson markdown"
          theme={theme}
          markers={markers}
          reveal={reveal}
          onChange={(typed) => saveManuscript({ name, markdown: typed })}
          onRun={checkLesson}
        />
        <Findings
          problems={problems ?? []}
          snippets={report?.snippets}
          onJump={(position) => setReveal({ ...position })}
        />
      </section>
    </div>
  );
}

function Tools({ name, markdown }: Manuscript): ReactNode {
  const sdk = useSdk();
  const [isSharing, setSharing] = useState(false);
  return (
    <div className="toolbar studio-bar">
      <FileButton multiple onFiles={openFiles}>
        Open
      </FileButton>
      <Action icon={Download} title={`Download ${name}`} onClick={() => download(name, markdown)}>
        Download
      </Action>
      <Action icon={Link} onClick={() => setSharing(true)}>
        Share
      </Action>
      <span className="spacer" />
      <Action
        icon={TextCursorInput}
        title="Run this SDK's snippets, and write what they print as their Output"
        onClick={() => fillLessonOutputs(sdk)}
      >
        Fill Output
      </Action>
      <button className="button primary" onClick={checkLesson}>
        <ListChecks />
        Check lesson
      </button>
      {isSharing && (
        <Dialog title="Share this lesson" onClose={() => setSharing(false)}>
          <LessonLink markdown={markdown} />
        </Dialog>
      )}
    </div>
  );
}
