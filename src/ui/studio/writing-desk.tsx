import { GraduationCap } from "lucide-react";
import { type DragEvent, type ReactNode, useEffect } from "react";
import { Console } from "../console/console";
import { LessonText } from "../lesson/lesson-text";
import { ErrorBoundary } from "../loading/error-boundary";
import { useSdk } from "../navigation/route";
import { RunBar } from "../run/run-bar";
import { warmQuietly } from "../run/runtime";
import { stopRun, useRun, isBusy } from "../run/run-store";
import { isPositiveNumber, setting } from "../storage/setting";
import { Action } from "../widgets/action";
import { Split } from "../widgets/split";
import { Tabs } from "../widgets/tabs";
import { useWorkbench } from "../workbench/workbench-store";
import { CompiledLesson } from "./compiled-lesson";
import { type Manuscript, openFiles } from "./manuscript";
import { MarkdownPane } from "./markdown-pane";
import type { Compilation } from "./use-compiled";

const markdownShare = setting<number>("studio-markdown-width", isPositiveNumber, 50);
const previewShare = setting<number>("studio-preview-height", isPositiveNumber, 72);

/** The workspace's three panes, which are tabs on a phone, under the studio's names. */
const PANES = [
  { id: "lesson", title: "Markdown" },
  { id: "code", title: "Preview" },
  { id: "output", title: "Output" },
] as const;

interface Props {
  manuscript: Manuscript;
  compilation: Compilation;
  onViewAsLearner(): void;
}

/** Markdown beside its preview, and a console for the preview's snippets. */
export function WritingDesk({ manuscript, compilation, onViewAsLearner }: Props): ReactNode {
  const sdk = useSdk();
  const pane = useWorkbench((state) => state.pane);
  useEffect(() => warmQuietly(sdk), [sdk]);

  return (
    <div
      className="workspace studio"
      data-pane={pane}
      onDragOverCapture={takeFiles}
      onDropCapture={takeFiles}
    >
      <Split direction="row" label="Resize the markdown" share={markdownShare}>
        <MarkdownPane manuscript={manuscript} problems={compilation.compiled?.problems} />
        <div className="workbench">
          <div className="toolbar workbench-bar">
            <span className="eyebrow">Preview</span>
            <span className="spacer" />
            <Action icon={GraduationCap} onClick={onViewAsLearner}>
              View as a learner
            </Action>
          </div>
          <Split direction="column" label="Resize the preview" share={previewShare}>
            <section className="card studio-preview" aria-label="Preview">
              <ErrorBoundary what="the preview" resetKey={manuscript.markdown}>
                <CompiledLesson compilation={compilation}>
                  {(lesson) => <LessonText lesson={lesson} sdk={sdk} />}
                </CompiledLesson>
              </ErrorBoundary>
            </section>
            <SnippetOutput />
          </Split>
          <RunBar language={sdk} />
        </div>
      </Split>
      <Tabs
        label="Panes"
        tabs={PANES}
        selected={pane}
        onSelect={(id) => useWorkbench.setState({ pane: id })}
      />
    </div>
  );
}

function SnippetOutput(): ReactNode {
  const isIdle = useRun(({ phase }) => phase === "idle");
  const isRunning = useRun(isBusy);
  return (
    <section className="card" aria-label="Output">
      <div className="output-view">
        {isIdle ? (
          <p className="standby">Try a snippet in the preview to see what it prints.</p>
        ) : (
          <Console />
        )}
        {isRunning && (
          <button className="button small studio-stop" onClick={stopRun}>
            Stop
          </button>
        )}
      </div>
    </section>
  );
}

/** In the capture phase, or Monaco would paste the file's name. */
function takeFiles(event: DragEvent): void {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === "drop") void openFiles([...event.dataTransfer.files]);
}
