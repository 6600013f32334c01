import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from "react";
import { selectStep } from "../inspect-store";
import type { Inspection } from "../inspection";
import type { Part, Parts } from "../parts";
import { bringOnStage, type Size } from "../stage";
import { Edges } from "./edges";
import { type GraphLayout, layOut } from "./layout";
import { StepNode } from "./step-node";

/** A graph is shrunk to fit, but never so far that its labels cannot be read. */
const SMALLEST_FIT = 0.8;
const LARGEST_FIT = 1.15;
/** Up to this many steps, both directions are tried. */
const MOST_STEPS_TRIED = 40;

interface Props {
  inspection: Inspection;
  drawn: Part[];
  selected?: Part;
  room: Size;
  /** Shrink it as far as it takes to show all of it. */
  isOverview: boolean;
  onHover(part?: Part): void;
}

export function Diagram({
  inspection,
  drawn,
  selected,
  room,
  isOverview,
  onHover,
}: Props): ReactNode {
  const { parts, counts, isRunning } = inspection;
  const canvas = useRef<HTMLDivElement>(null);
  const layouts = useMemo(() => candidates(drawn, parts), [drawn, parts]);
  const fit = ({ width, height }: Size): number =>
    Math.min(LARGEST_FIT, room.width / width, room.height / height);
  const layout = layouts.reduce((best, other) => (fit(other) > fit(best) ? other : best));
  const scale = isOverview ? fit(layout) : Math.max(SMALLEST_FIT, fit(layout));
  const places = new Map([...layout.frames, ...layout.nodes].map(({ part, box }) => [part, box]));
  const open = new Set(layout.frames.map(({ part }) => part));

  const at = selected ? drawn.indexOf(selected) : 0;
  useEffect(() => bringOnStage(stepButton(canvas.current, at)), [at, layout, scale]);

  function moveWithKeys(event: KeyboardEvent): void {
    const moves = { ArrowLeft: at - 1, ArrowUp: at - 1, ArrowRight: at + 1, ArrowDown: at + 1 };
    const wanted = { ...moves, Home: 0, End: drawn.length - 1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    if (!drawn[wanted]) return;
    selectStep(drawn[wanted].name);
    stepButton(canvas.current, wanted)?.focus({ preventScroll: true });
  }

  const { width, height } = layout;
  return (
    <div
      className="graph-fit"
      style={{ width: Math.floor(width * scale), height: Math.floor(height * scale) }}
    >
      <div
        ref={canvas}
        className={`graph-canvas ${isRunning ? "running" : ""}`}
        style={{ width, height, scale }}
        onKeyDown={moveWithKeys}
      >
        <Edges layout={layout} counts={counts} selected={selected} />
        {drawn.map((part) => (
          <StepNode
            key={part.name}
            part={part}
            box={places.get(part)!}
            inspection={inspection}
            isOpen={open.has(part)}
            isSelected={part === selected}
            isTabStop={part === drawn[at]}
            onHover={onHover}
          />
        ))}
      </div>
    </div>
  );
}

function stepButton(canvas: HTMLElement | null, index: number): HTMLElement | undefined {
  return canvas?.querySelectorAll<HTMLElement>(".graph-step")[index];
}

function candidates(drawn: Part[], parts: Parts): GraphLayout[] {
  const downwards = layOut(drawn, parts, "TB");
  if (drawn.length <= MOST_STEPS_TRIED) return [layOut(drawn, parts, "LR"), downwards];
  // A large graph is easiest to scroll downwards, so a very wide one is turned.
  return [downwards.width > 2 * downwards.height ? layOut(drawn, parts, "LR") : downwards];
}
