import type { WindowSpan } from "../../../model/trace";
import { isSameSpan, type Moment } from "./moments";

/** A window, from its first element to its last pane or its merging. Indexes are of moments. */
export interface WindowLife {
  span: WindowSpan;
  /** Set for a session, which belongs to one key. Other windows are drawn once for all keys. */
  key?: string;
  first: number;
  /** Absent if it never gave a pane, and so stays open. */
  last?: number;
  wasMerged: boolean;
}

export function windowLives(moments: Moment[], areSessions: boolean): WindowLife[] {
  const lives: WindowLife[] = [];
  moments.forEach(({ entry, windows, replaced }, index) => {
    if (entry.type === "watermark" || entry.type === "dropped") return;
    const key = areSessions ? entry.key : undefined;
    const find = (span: WindowSpan): WindowLife | undefined =>
      lives.findLast((life) => life.key === key && !life.wasMerged && isSameSpan(life.span, span));

    for (const old of replaced) {
      const life = find(old);
      if (life) Object.assign(life, { last: index, wasMerged: true });
    }
    for (const window of windows) {
      const life =
        find(window) ??
        lives[lives.push({ span: window, key, first: index, wasMerged: false }) - 1];
      life.last = entry.type === "pane" ? index : undefined;
    }
  });
  return lives;
}
