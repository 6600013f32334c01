import { type ReactNode, useState } from "react";
import { Notice } from "../widgets/notice";
import { DiffDialog } from "./diff-dialog";
import type { EditorProps } from "./editor-pane";
import { forgetReplacement, useReplacement } from "./replacement";
import { closeScratch } from "./workbench-store";

export function EditorNotices({ draft, file }: EditorProps): ReactNode {
  const { last } = useReplacement();
  const [isComparing, setComparing] = useState(false);

  function undo(before: string): void {
    file.edit(before);
    forgetReplacement();
  }

  if (last?.path === file.path && last.after === file.source) {
    return (
      <Notice actions={{ Undo: () => undo(last.before) }} onDismiss={forgetReplacement}>
        {last.message}
      </Notice>
    );
  }
  if (file !== draft) {
    return (
      <Notice actions={{ "Close this tab": () => closeScratch(file.path) }}>
        A copy to experiment on. It is not saved, and your own code is untouched.
      </Notice>
    );
  }
  if (!draft.isOutdated) return null;
  return (
    <>
      <Notice
        tone="warning"
        actions={{ Compare: () => setComparing(true), "Keep mine": draft.acceptStarter }}
      >
        The starter has changed since you began. Your draft is as you left it.
      </Notice>
      {isComparing && (
        <DiffDialog
          title="New starter"
          draft={draft}
          other={draft.original}
          onClose={() => setComparing(false)}
        />
      )}
    </>
  );
}
