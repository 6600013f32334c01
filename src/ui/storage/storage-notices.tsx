import { type ReactNode, useState } from "react";
import { Notice } from "../widgets/notice";
import type { StorageTrouble } from "./saved-records";
import { useStorageTroubles } from "./storage";

const KEEP_IT = "To keep your work, use Export progress in the course outline.";

const MESSAGES: Record<StorageTrouble, string> = {
  blocked: `This browser blocks storage, so nothing is saved after you close the tab. ${KEEP_IT}`,
  full: `This browser's storage is full, so your latest changes are not saved. ${KEEP_IT}`,
  unreadable: "Some saved work could not be read. It is untouched; new work is saved beside it.",
};

export function StorageNotices(): ReactNode {
  const troubles = Object.keys(useStorageTroubles()) as StorageTrouble[];
  const [dismissed, setDismissed] = useState<StorageTrouble[]>([]);

  return troubles
    .filter((trouble) => !dismissed.includes(trouble))
    .map((trouble) => (
      <Notice key={trouble} tone="warning" onDismiss={() => setDismissed([...dismissed, trouble])}>
        {MESSAGES[trouble]}
      </Notice>
    ));
}
