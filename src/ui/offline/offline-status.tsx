import { CloudCheck, CloudDownload } from "lucide-react";
import type { ReactNode } from "react";
import { Notice } from "../widgets/notice";
import { useOffline } from "./offline-store";
import "./offline.css";

const WORDS = {
  none: "Not saved for offline use",
  saving: "Saving for offline use",
  ready: "Ready to work offline",
};

export function useOfflineWords(): string {
  return useOffline(({ copy }) => WORDS[copy]);
}

export function OfflineBadge(): ReactNode {
  const { copy } = useOffline();
  return (
    <span className="offline-badge" role="status">
      {copy === "saving" && <CloudDownload />}
      {copy === "ready" && <CloudCheck />}
      {copy !== "none" && <span>{WORDS[copy]}</span>}
    </span>
  );
}

export function UpdateNotice(): ReactNode {
  const applyUpdate = useOffline((state) => state.applyUpdate);
  if (!applyUpdate) return null;
  return (
    <Notice
      actions={{ Update: applyUpdate }}
      onDismiss={() => useOffline.setState({ applyUpdate: undefined })}
    >
      A new version of this course is ready. Updating reloads the page and keeps your drafts.
    </Notice>
  );
}
