import { type CSSProperties, type ReactNode, useRef, useState } from "react";
import type { Setting } from "../storage/setting";
import "./split.css";

interface Props {
  direction: "row" | "column";
  /** Names the handle. */
  label: string;
  /** The first pane's part of the whole, in percent. */
  share: Setting<number>;
  children: [ReactNode, ReactNode];
}

const SMALLEST = 15;
const LARGEST = 85;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -3,
  ArrowUp: -3,
  ArrowRight: 3,
  ArrowDown: 3,
};

function clamp(percent: number): number {
  return Math.min(LARGEST, Math.max(SMALLEST, percent));
}

/** Two panes and a handle. It is a plain grid, so a phone's styles can restack it in place. */
export function Split({ direction, label, share, children: [first, second] }: Props): ReactNode {
  const whole = useRef<HTMLDivElement>(null);
  const [dragged, setDragged] = useState<number>();
  const saved = share.useValue();
  const percent = clamp(dragged ?? saved);

  function dragTo({ clientX, clientY }: { clientX: number; clientY: number }): void {
    if (dragged === undefined || !whole.current) return;
    const { left, top, width, height } = whole.current.getBoundingClientRect();
    setDragged(100 * (direction === "row" ? (clientX - left) / width : (clientY - top) / height));
  }

  return (
    <div
      ref={whole}
      className={`split ${direction}`}
      style={{ "--share": `${percent}%` } as CSSProperties}
    >
      <div className="split-pane">{first}</div>
      <div
        className="split-handle"
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-orientation={direction === "row" ? "vertical" : "horizontal"}
        aria-valuenow={Math.round(percent)}
        aria-valuemin={SMALLEST}
        aria-valuemax={LARGEST}
        onKeyDown={({ key }) => key in KEY_STEPS && share.set(clamp(percent + KEY_STEPS[key]))}
        onPointerDown={(event) => {
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
          setDragged(percent);
        }}
        onPointerMove={dragTo}
        onLostPointerCapture={() => {
          share.set(percent);
          setDragged(undefined);
        }}
      />
      <div className="split-pane">{second}</div>
    </div>
  );
}
