import { Columns2, GitCompareArrows, History, Link, Package, RotateCcw, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { lazyView } from "../loading/loaded";
import { Action } from "../widgets/action";
import { Dialog } from "../widgets/dialog";
import { IconButton } from "../widgets/icon-button";
import { DiffDialog } from "./diff-dialog";
import { draftFile } from "./open-file";
import { replaceCode } from "./replacement";
import { closeScratch } from "./close-scratch";
import { versionOf } from "./subject";
import type { Editing } from "./use-editing";
import { showsSideBySide } from "./workbench-store";

const ShareLink = lazyView("the link", async () => (await import("../share/share-link")).ShareLink);
const ProjectDownload = lazyView(
  "the project",
  async () => (await import("./project-download")).ProjectDownload,
);
const HistoryList = lazyView(
  "the history",
  async () => (await import("./history-list")).HistoryList,
);

export function EditorActions(editing: Editing): ReactNode {
  const { subject, work, file, origin, runnable } = editing;
  const { scratch } = work;
  const [dialog, setDialog] = useState<"solution" | "history" | "share" | "project">();
  const isSideBySide = showsSideBySide.useValue();
  const solution =
    subject.exercise?.solution && versionOf(subject.exercise.solution, file.language);
  const close = (): void => setDialog(undefined);
  // Until the mapper has answered, the TypeScript tab may not know what to go back to.
  const canReset = file.isEdited && !(origin && !origin.equivalent && file.original === "");

  function reset(): void {
    if (!canReset) return;
    const message = "The code is back as it began.";
    replaceCode(file, file.original, { message, cause: "you pressed Reset" });
    file.show();
  }

  function closeTab(): void {
    if (scratch) closeScratch(subject, scratch);
    // This button is about to go, which would drop the keyboard's place.
    document.querySelector<HTMLElement>(".workbench-bar [role=tab]")?.focus();
  }

  return (
    <div className="editor-actions">
      {scratch && (
        <IconButton icon={X} label="Close this tab" className="small" onClick={closeTab} />
      )}
      <span className="spacer" />
      {origin && (
        <IconButton
          icon={Columns2}
          label="Side by side"
          className="small"
          aria-pressed={isSideBySide}
          onClick={() => showsSideBySide.set(!isSideBySide)}
        />
      )}
      <Action icon={RotateCcw} aria-disabled={!canReset} onClick={reset}>
        Reset
      </Action>
      {solution && !scratch && (
        <Action icon={GitCompareArrows} onClick={() => setDialog("solution")}>
          Solution
        </Action>
      )}
      <IconButton
        icon={History}
        label="History"
        className="small"
        onClick={() => setDialog("history")}
      />
      <IconButton icon={Link} label="Share" className="small" onClick={() => setDialog("share")} />
      <IconButton
        icon={Package}
        label="Download as project"
        className="small"
        onClick={() => setDialog("project")}
      />

      {dialog === "solution" && solution && (
        <DiffDialog
          title="Solution"
          draft={solution.language === file.language ? file : draftFile(work, solution.language)}
          other={solution.text}
          onClose={close}
        />
      )}
      {dialog === "history" && (
        <Dialog title="History" shape="wide" onClose={close}>
          <HistoryList {...editing} onLeave={close} />
        </Dialog>
      )}
      {dialog === "share" && (
        <Dialog title="Share this code" onClose={close}>
          <ShareLink file={runnable} />
        </Dialog>
      )}
      {dialog === "project" && (
        <Dialog title="Download as project" onClose={close}>
          <ProjectDownload {...editing} onLeave={close} />
        </Dialog>
      )}
    </div>
  );
}
