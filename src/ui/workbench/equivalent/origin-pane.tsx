import { type ReactNode, useDeferredValue, useEffect, useMemo, useState } from "react";
import { LANGUAGES } from "../../../languages";
import { CodeEditor } from "../../editor/code-editor";
import { useTheme } from "../../theme/theme";
import type { OpenFile } from "../open-file";
import { useWorkbench } from "../workbench-store";
import { type Match, matchAt, matchLines } from "./match-lines";
import type { Equivalent } from "./use-equivalent";
import "./origin-pane.css";

interface Props {
  file: OpenFile;
  equivalent?: Equivalent;
  /** The TypeScript in the editor. */
  derived: OpenFile;
}

/** Where a cursor was last. */
interface Spot {
  side: keyof Match;
  line: number;
}

/** The code that the TypeScript comes from. The cursor in either marks the same lines in both. */
export function OriginPane({ file, equivalent, derived }: Props): ReactNode {
  const theme = useTheme();
  const { name } = LANGUAGES[file.language];
  const shown = useDeferredValue(derived.source);
  const mapped = equivalent?.mapped;
  const matches = useMemo(
    () => (mapped ? matchLines(file.source, mapped, shown) : []),
    [file.source, mapped, shown],
  );
  const [spot, setSpot] = useState<Spot>();
  const marked = useMemo(
    // Until a cursor moves, the first statement shows what the marks are for.
    () => (spot ? matchAt(matches, spot.side, spot.line) : (matches[1] ?? matches[0])),
    [matches, spot],
  );

  useEffect(
    () =>
      useWorkbench.subscribe((now, before) => {
        // A view of the run points at a step's line as a cursor does.
        for (const pointer of ["cursorLine", "highlightedLine"] as const) {
          const line = now[pointer];
          if (line && line !== before[pointer]) setSpot({ side: "typeScript", line });
        }
      }),
    [],
  );
  useEffect(() => {
    useWorkbench.setState({ matchingLines: marked?.typeScript });
    return () => useWorkbench.setState({ matchingLines: undefined });
  }, [marked]);

  function followCursor(line: number): void {
    setSpot({ side: "own", line });
    // So that a return to the same line of the TypeScript counts as a move.
    useWorkbench.setState({ cursorLine: undefined });
  }

  return (
    <>
      <div className="toolbar origin-bar">
        <span className="spacer">
          {derived.isEdited ? `Your edits leave this ${name} as it is` : `Made from this ${name}`}
        </span>
        <button className="button quiet small" onClick={file.show}>
          Edit {name}
        </button>
      </div>
      <div className="origin-code">
        <CodeEditor
          readOnly
          path={`${file.path}/origin`}
          label={`${name} original`}
          language={file.language}
          value={file.source}
          theme={theme}
          coloured={file.starter}
          highlightedLines={marked?.own}
          onCursorLine={followCursor}
        />
      </div>
    </>
  );
}
