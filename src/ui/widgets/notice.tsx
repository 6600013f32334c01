import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "./icon-button";
import "./notice.css";

export interface NoticeProps {
  tone?: "info" | "success" | "warning" | "danger";
  /** Buttons, by their words. */
  actions?: Record<string, () => void>;
  onDismiss?(): void;
  children: ReactNode;
}

export function Notice({ tone = "info", actions, onDismiss, children }: NoticeProps): ReactNode {
  const isUrgent = tone === "warning" || tone === "danger";
  return (
    <div className={`notice ${tone}`} role={isUrgent ? "alert" : "status"}>
      <span className="notice-text">{children}</span>
      {Object.entries(actions ?? {}).map(([words, act]) => (
        <button key={words} className="button small" onClick={() => act()}>
          {words}
        </button>
      ))}
      {onDismiss && <IconButton icon={X} label="Dismiss" className="small" onClick={onDismiss} />}
    </div>
  );
}
