import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { LIMITS } from "../../model/limits";
import { currentCourse } from "../loading/course-files";
import { messageOf } from "../loading/resource";
import { download } from "../widgets/download";
import { FileButton } from "../widgets/file-button";
import { Notice, type NoticeProps } from "../widgets/notice";
import { counted } from "../widgets/wording";
import { readProgressFile, writeProgressFile } from "./progress-file";
import { adoptDrafts, gatherProgress, mergeProgress } from "./transfer";
import "./progress-transfer.css";

/** `children` are other buttons, to stand with its own. */
export function ProgressTransfer({ children }: { children?: ReactNode }): ReactNode {
  const [notice, setNotice] = useState<NoticeProps>();
  const course = currentCourse().id;

  async function importFile(file: File): Promise<void> {
    if (file.size > LIMITS.dataFileBytes) throw new Error("This is too large for a progress file.");
    const progress = readProgressFile(await file.text(), course);
    const differing = mergeProgress(progress);
    const drafts = counted(progress.drafts.length - differing.length, "draft");
    const summary = `Imported ${counted(progress.done.length, "tick")} and ${drafts}.`;
    if (differing.length === 0) return setNotice({ tone: "success", children: summary });

    function replaceDrafts(): void {
      adoptDrafts(differing);
      setNotice({ tone: "success", children: `Replaced ${counted(differing.length, "draft")}.` });
    }
    setNotice({
      children: `${summary} Kept ${counted(differing.length, "draft")} that the file has differently.`,
      actions: { "Use the file's": replaceDrafts },
    });
  }

  function refuse(error: unknown): void {
    setNotice({ tone: "danger", children: `${messageOf(error)} Nothing was changed.` });
  }

  return (
    <>
      {notice && <Notice {...notice} onDismiss={() => setNotice(undefined)} />}
      <div className="progress-transfer">
        {children}
        <button
          className="button small"
          onClick={() => download(`${course}-progress.json`, writeProgressFile(gatherProgress()))}
        >
          <Download />
          Export progress
        </button>
        <FileButton accept=".json" onFiles={([file]) => importFile(file).catch(refuse)}>
          Import progress
        </FileButton>
      </div>
    </>
  );
}
