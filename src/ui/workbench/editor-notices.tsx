import { type ReactNode, useState } from "react";
import { LANGUAGES } from "../../languages";
import { Notice } from "../widgets/notice";
import { DiffDialog } from "./diff-dialog";
import { useForeignCode } from "./foreign-code";
import { forgetReplacement, useReplacement } from "./replacement";
import type { Editing } from "./use-editing";

export function EditorNotices(editing: Editing): ReactNode {
  const { file, origin } = editing;
  const { last } = useReplacement();
  const foreign = useForeignCode(editing);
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
  if (foreign) {
    const { name } = LANGUAGES[foreign.language];
    return (
      <Notice actions={{ [`Switch to ${name}`]: foreign.move }} onDismiss={foreign.dismiss}>
        This looks like {name}, and the editor is set to {LANGUAGES[file.language].name}.
      </Notice>
    );
  }
  if (!file.isOutdated || !file.starter) return null;
  return (
    <>
      <Notice
        tone="warning"
        actions={{ Compare: () => setComparing(true), "Keep mine": file.acceptStarter }}
      >
        The {origin && "TypeScript "}starter has changed since you began. Your draft is as you left
        it.
      </Notice>
      {isComparing && (
        <DiffDialog
          title="New starter"
          draft={file}
          other={file.starter.text}
          onClose={() => setComparing(false)}
        />
      )}
    </>
  );
}
