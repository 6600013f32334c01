import { Columns2, GitCompareArrows, Link, Package, RotateCcw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { lazyView } from "../loading/loaded";
import { Action } from "../widgets/action";
import { Dialog } from "../widgets/dialog";
import { DiffDialog } from "./diff-dialog";
import type { EditorProps } from "./editor-pane";
import { draftFile } from "./open-file";
import { replaceCode } from "./replacement";
import { versionOf } from "./subject";
import { showsEquivalent } from "./workbench-store";

const ShareLink = lazyView("the link", async () => (await import("../share/share-link")).ShareLink);
const ProjectDownload = lazyView(
  "the project",
  async () => (await import("./project-download")).ProjectDownload,
);

export function EditorActions({ subject, draft, file }: EditorProps): ReactNode {
  const [dialog, setDialog] = useState<"solution" | "share" | "project">();
  const hasEquivalent = showsEquivalent.useValue();
  const solution =
    subject.exercise?.solution && versionOf(subject.exercise.solution, draft.language);
  const close = (): void => setDialog(undefined);

  function reset(): void {
    if (file.source !== file.original)
      replaceCode(file, file.original, "The code is back as it began.");
  }

  return (
    <div className="toolbar editor-actions">
      <Action icon={RotateCcw} aria-disabled={file.source === file.original} onClick={reset}>
        Reset
      </Action>
      {solution && file === draft && (
        <Action icon={GitCompareArrows} onClick={() => setDialog("solution")}>
          Solution
        </Action>
      )}
      {file.language !== "typescript" && (
        <Action
          icon={Columns2}
          aria-pressed={hasEquivalent}
          onClick={() => showsEquivalent.set(!hasEquivalent)}
        >
          Live TypeScript
        </Action>
      )}
      <span className="spacer" />
      <Action icon={Link} onClick={() => setDialog("share")}>
        Share
      </Action>
      <Action icon={Package} onClick={() => setDialog("project")}>
        Download as project
      </Action>

      {dialog === "solution" && solution && (
        <DiffDialog
          title="Solution"
          draft={draftFile(subject, solution.language)}
          other={solution.text}
          onClose={close}
        />
      )}
      {dialog === "share" && (
        <Dialog title="Share this code" onClose={close}>
          <ShareLink file={file} />
        </Dialog>
      )}
      {dialog === "project" && (
        <Dialog title="Download as project" onClose={close}>
          <ProjectDownload subject={subject} file={file} onLeave={close} />
        </Dialog>
      )}
    </div>
  );
}
