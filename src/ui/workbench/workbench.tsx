import { type ReactNode, useEffect } from "react";
import { forgetCheck } from "../check/check-store";
import { afterFirstPaint } from "../loading/after-first-paint";
import { ErrorBoundary } from "../loading/error-boundary";
import { Failure, Pending } from "../loading/status";
import { forgetRun } from "../run/run-store";
import { warmQuietly } from "../run/runtime";
import { unpinSeed } from "../run/seed";
import { isPositiveNumber, setting } from "../storage/setting";
import { Split } from "../widgets/split";
import { useMedia } from "../widgets/use-media";
import { EditorPane } from "./editor-pane";
import { EditorTabs } from "./editor-tabs";
import { RunButtons } from "./run-buttons";
import { runProgram } from "./run-program";
import { restoreFrontTab, restoreScratches } from "./saved-scratches";
import type { Subject } from "./subject";
import { useEditing } from "./use-editing";
import { laterParts, useLaterParts } from "./use-later-parts";
import { DRAFT_TAB, resetWorkbench, useWorkbench } from "./workbench-store";
import "./workbench.css";

/** The editor's part of the height, in percent, above each kind of view. */
const EDITOR_SHARES = {
  lines: setting<number>("editor-height", isPositiveNumber, 68),
  report: setting<number>("editor-height-above-report", isPositiveNumber, 50),
  picture: setting<number>("editor-height-above-view", isPositiveNumber, 34),
};

/** Here a picture under the editor would be too small to read. */
const SHORT_WINDOW = "(height < 800px)";

interface Props {
  subject: Subject;
  /** Stands above the editor. */
  reminder?: ReactNode;
}

/** An editor above the output of its runs. Its state is the page's, so show one at a time. */
export function Workbench({ subject, reminder }: Props): ReactNode {
  const { place, sdk, data } = subject;
  const { args } = subject.starter;
  const editing = useEditing(subject);
  const { source, language, snippet, show } = editing.runnable;
  const run = (): void => runProgram({ source, language, snippet, args, data, show });

  const outputTab = useWorkbench((state) => state.outputTab);
  const { value: later, error } = useLaterParts();
  const view = later?.viewOf(subject, outputTab);
  const shows = view ? (view.shows ?? "picture") : "lines";
  const needsAll = useMedia(SHORT_WINDOW) && shows === "picture";
  const isExpanded = useWorkbench((state) => state.isExpanded) ?? needsAll;

  useEffect(() => afterFirstPaint(() => warmQuietly(language)), [language]);
  useEffect(() => {
    restoreScratches(place);
    return leavePlace;
  }, [place]);
  useEffect(() => {
    restoreFrontTab({ place, sdk });
    return leaveSdk;
  }, [place, sdk]);

  return (
    <div className="workbench" data-expanded={isExpanded} data-shows={shows}>
      <div className="toolbar workbench-bar">
        <EditorTabs {...editing} isCovered={isExpanded} />
        {later && <later.EditorActions {...editing} />}
        <RunButtons subject={subject} answer={editing.answer} onRun={run} />
      </div>
      {later && <later.SharedCode />}
      <Split direction="column" label="Resize the editor" share={EDITOR_SHARES[shows]}>
        <section className="card" aria-label="Editor">
          {reminder}
          <ErrorBoundary what="the editor" resetKey={editing.file.path}>
            {later && <later.EditorNotices {...editing} />}
            <EditorPane {...editing} onRun={run} />
          </ErrorBoundary>
        </section>
        <section className="card" aria-label="Output">
          {later && view ? (
            <later.OutputPane {...{ subject, view, isExpanded }} file={editing.runnable} />
          ) : error ? (
            <Failure title="Could not load the output." error={error} onRetry={laterParts.load} />
          ) : (
            <Pending what="the output" />
          )}
        </section>
      </Split>
      <div className="workbench-foot">{later && <later.RunBar language={language} />}</div>
    </div>
  );
}

function leavePlace(): void {
  resetWorkbench();
  unpinSeed();
}

function leaveSdk(): void {
  forgetRun();
  forgetCheck();
  useWorkbench.setState({ editorTab: DRAFT_TAB, reveal: undefined });
}
