import type { ReactNode } from "react";
import { lazyView } from "../loading/loaded";
import { useTheme } from "../theme/theme";
import { Dialog } from "../widgets/dialog";
import type { DraftFile } from "./open-file";
import { replaceCode } from "./replacement";

const DiffView = lazyView(
  "the comparison",
  async () => (await import("../editor/diff-view")).DiffView,
);

interface Props {
  /** What `other` is. */
  title: string;
  draft: DraftFile;
  other: string;
  onClose(): void;
}

/** Other code beside the draft. It takes the draft's place only when asked to. */
export function DiffDialog({ title, draft, other, onClose }: Props): ReactNode {
  const theme = useTheme();

  function adopt(): void {
    replaceCode(draft, other, `The ${title.toLowerCase()} has replaced your code.`);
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
      <div className="toolbar diff-actions">
        <button className="button" onClick={adopt}>
          Replace my code with this
        </button>
      </div>
    </Dialog>
  );
}
