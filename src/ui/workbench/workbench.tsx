import { type ReactNode, useEffect } from "react";
import { forgetCheck } from "../check/check-store";
import { ErrorBoundary } from "../loading/error-boundary";
import { unpinSeed } from "../run/seed";
import { forgetRun } from "../run/run-store";
import { warmQuietly } from "../run/runtime";
import { SharedCode } from "../share/shared-code";
import { isPositiveNumber, setting } from "../storage/setting";
import { Split } from "../widgets/split";
import { afterFirstPaint } from "../loading/after-first-paint";
import { EditorPane } from "./editor-pane";
import { EditorTabs } from "./editor-tabs";
import { useDraftFile, useScratchFile } from "./open-file";
import { OutputPane } from "./output-pane";
import { OUTPUT_TABS } from "./output-tabs";
import { RunButtons } from "./run-buttons";
import { runProgram } from "./run-program";
import type { Subject } from "./subject";
import { DRAFT_TAB, resetWorkbench, useWorkbench } from "./workbench-store";
import "./workbench.css";

const editorShare = setting<number>("editor-height", isPositiveNumber, 60);
const editorShareAboveTallView = setting<number>("editor-height-above-view", isPositiveNumber, 34);

/** An editor above the output of its runs. Its state is the page's, so show one at a time. */
export function Workbench({ subject }: { subject: Subject }): ReactNode {
  const { place, sdk, data } = subject;
  const { args } = subject.starter;
  const draft = useDraftFile(subject);
  const file = useScratchFile() ?? draft;
  const { source, language, snippet, show } = file;
  const run = (): void => runProgram({ source, language, snippet, args, data, show });
  const isTall = useWorkbench(
    ({ outputTab }) => OUTPUT_TABS.find(({ id }) => id === outputTab)?.isTall,
  );

  useEffect(() => afterFirstPaint(() => warmQuietly(language)), [language]);
  useEffect(() => leavePlace, [place]);
  useEffect(() => leaveSdk, [place, sdk]);

  return (
    <div className="workbench">
      <div className="toolbar workbench-bar">
        <EditorTabs subject={subject} draft={draft} />
        <RunButtons subject={subject} draft={draft} onRun={run} />
      </div>
      <SharedCode />
      <Split
        direction="column"
        label="Resize the editor"
        share={isTall ? editorShareAboveTallView : editorShare}
      >
        <section className="card editor-card" aria-label="Editor">
          <ErrorBoundary what="the editor" resetKey={file.path}>
            <EditorPane subject={subject} draft={draft} file={file} onRun={run} />
          </ErrorBoundary>
        </section>
        <section className="card" aria-label="Output">
          <OutputPane subject={subject} file={file} />
        </section>
      </Split>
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
