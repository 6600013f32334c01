import { type ReactNode, useMemo } from "react";
import { useShallow } from "zustand/shallow";
import { LANGUAGES } from "../../languages";
import { CodeEditor } from "../editor/code-editor";
import { lazyView } from "../loading/loaded";
import { Pending } from "../loading/status";
import { useRun } from "../run/run-store";
import { useTheme } from "../theme/theme";
import type { Editing } from "./use-editing";
import { showsSideBySide, useWorkbench } from "./workbench-store";

const OriginPane = lazyView(
  "the comparison",
  async () => (await import("./equivalent/origin-pane")).OriginPane,
);
const NoEquivalent = lazyView(
  "the equivalent",
  async () => (await import("./equivalent/no-equivalent")).NoEquivalent,
);

export function EditorPane({ onRun, ...editing }: Editing & { onRun(): void }): ReactNode {
  const { file, origin, isBlank } = editing;
  const theme = useTheme();
  const beside = showsSideBySide.useValue() ? origin : undefined;
  const { reveal, highlightedLine, matchingLines } = useWorkbench(
    useShallow(({ reveal, highlightedLine, matchingLines }) => ({
      reveal,
      highlightedLine,
      matchingLines,
    })),
  );
  // Line numbers hold only for the very text that ran.
  const didRun = useRun(({ program }) => program?.source === file.source);
  const problems = useRun(({ outcome }) => outcome?.problems);
  const highlightedLines = useMemo(
    () => (didRun && highlightedLine ? [highlightedLine] : matchingLines),
    [didRun, highlightedLine, matchingLines],
  );

  return (
    <div className="editors">
      <div>
        {!isBlank ? (
          <CodeEditor
            path={file.path}
            label={`${LANGUAGES[file.language].name} code`}
            language={file.language}
            value={file.source}
            theme={theme}
            isNarrow={beside !== undefined}
            coloured={file.starter}
            markers={didRun ? problems : undefined}
            reveal={reveal}
            highlightedLines={highlightedLines}
            onChange={file.edit}
            onCursorLine={(cursorLine) => useWorkbench.setState({ cursorLine })}
            onRun={onRun}
          />
        ) : origin?.equivalent ? (
          <NoEquivalent file={origin.file} equivalent={origin.equivalent} derived={file} />
        ) : (
          <Pending what="the equivalent" />
        )}
      </div>
      {beside && (
        <div className="editors-origin">
          <OriginPane key={file.path} {...beside} derived={file} />
        </div>
      )}
    </div>
  );
}
