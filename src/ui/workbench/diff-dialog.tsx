import type { ReactNode } from "react";
import { lazyView } from "../loading/loaded";
import { useTheme } from "../theme/theme";
import { Dialog } from "../widgets/dialog";
import type { OpenFile } from "./open-file";
import { replaceCode } from "./replacement";
import "./diff-dialog.css";

const DiffView = lazyView(
  "the comparison",
  async () => (await import("../editor/diff-view")).DiffView,
);

interface Props {
  /** What `other` is. */
  title: string;
  draft: OpenFile;
  other: string;
  onClose(): void;
}

/** Other code beside the draft. It takes the draft's place only when asked to. */
export function DiffDialog({ title, draft, other, onClose }: Props): ReactNode {
  const theme = useTheme();

  function adopt(): void {
    const name = title.toLowerCase();
    replaceCode(draft, other, {
      message: `The ${name} has replaced your code.`,
      cause: `you took the ${name}`,
    });
    draft.show();
    onClose();
  }

  return (
    <Dialog title={title} shape="wide" onClose={onClose}>
      <div className="diff">
        <DiffView
          original={draft.source}
          originalLabel="Your code"
          modified={other}
          modifiedLabel={title}
          language={draft.language}
          theme={theme}
        />
      </div>
      <div className="toolbar dialog-actions">
        <button className="button" onClick={adopt}>
          Replace my code with this
        </button>
      </div>
    </Dialog>
  );
}
