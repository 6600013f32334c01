import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { LANGUAGES } from "../../languages";
import { CodeEditor } from "../editor/code-editor";
import { lazyView } from "../loading/loaded";
import { useRun } from "../run/run-store";
import { useTheme } from "../theme/theme";
import { EditorActions } from "./editor-actions";
import { EditorNotices } from "./editor-notices";
import type { DraftFile, OpenFile } from "./open-file";
import type { Subject } from "./subject";
import { showsEquivalent, useWorkbench } from "./workbench-store";

const LiveEquivalent = lazyView(
  "the TypeScript equivalent",
  async () => (await import("./live-equivalent")).LiveEquivalent,
);

export interface EditorProps {
  subject: Subject;
  draft: DraftFile;
  /** The one that is shown: the draft, or a scratch. */
  file: OpenFile;
}

export function EditorPane({ onRun, ...props }: EditorProps & { onRun(): void }): ReactNode {
  const { draft, file } = props;
  const theme = useTheme();
  const hasEquivalent = showsEquivalent.useValue() && file.language !== "typescript";
  const { reveal, highlightedLine } = useWorkbench(
    useShallow(({ reveal, highlightedLine }) => ({ reveal, highlightedLine })),
  );
  // Line numbers hold only for the very text that ran.
  const didRun = useRun(({ program }) => program?.source === file.source);
  const problems = useRun(({ outcome }) => outcome?.problems);

  return (
    <>
      <EditorNotices {...props} />
      <div className="editors">
        <div>
          <CodeEditor
            path={file.path}
            label={`${LANGUAGES[file.language].name} code`}
            language={file.language}
            value={file.source}
            theme={theme}
            coloured={draft.starter}
            markers={didRun ? problems : undefined}
            reveal={reveal}
            highlightedLine={didRun ? highlightedLine : undefined}
            onChange={file.edit}
            onCursorLine={(cursorLine) => useWorkbench.setState({ cursorLine })}
            onRun={onRun}
          />
        </div>
        {hasEquivalent && (
          <div className="equivalent">
            <LiveEquivalent key={file.path} {...props} />
          </div>
        )}
      </div>
      <EditorActions {...props} />
    </>
  );
}
