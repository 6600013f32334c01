import type { ReactNode } from "react";
import { create } from "zustand";

const useAnnouncement = create(() => ({ text: "", count: 0 }));

/** Has a screen reader say one sentence. */
export function announce(text: string): void {
  useAnnouncement.setState(({ count }) => ({ text, count: count + 1 }));
}

export function Announcer(): ReactNode {
  const { text, count } = useAnnouncement();
  return (
    <div className="visually-hidden" role="status" aria-label="Announcements">
      {/* A new element each time, so the same words are said again. */}
      <span key={count}>{text}</span>
    </div>
  );
}
