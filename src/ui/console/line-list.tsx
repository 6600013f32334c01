import { useVirtualizer } from "@tanstack/react-virtual";
import { memo, type ReactNode, useLayoutEffect, useRef } from "react";
import type { ConsoleLine } from "../run/run-record";
import { ProblemCard } from "./problem-card";

const LINE_HEIGHT = 21;
/** Output of a lesson's size is in the page whole, for screen readers and the browser's Find. */
const SHORT_OUTPUT = 200;

interface Props {
  lines: ConsoleLine[];
  /** Changes with each run, which is then followed from its start. */
  serial: number;
  /** Stands after the last line. */
  children: ReactNode;
}

/** Draws only the lines in view, and follows new ones unless the reader has scrolled up. */
export function LineList({ lines, serial, children }: Props): ReactNode {
  const log = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);
  const lastTop = useRef(0);
  // oxlint-disable-next-line react/incompatible-library -- the React Compiler is not in use
  const virtual = useVirtualizer({
    count: lines.length,
    getScrollElement: () => log.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: lines.length <= SHORT_OUTPUT ? SHORT_OUTPUT : 8,
    useFlushSync: false,
  });
  const rows = virtual.getVirtualItems();
  const height = virtual.getTotalSize();

  useLayoutEffect(() => {
    isFollowing.current = true;
  }, [serial]);

  useLayoutEffect(() => {
    // Scrolling forces a layout, which an empty console can do without while its run starts.
    const isEmpty = height === 0 && !children;
    if (isFollowing.current && !isEmpty) log.current?.scrollTo({ top: log.current.scrollHeight });
  }, [height, children]);

  function noteScroll({ scrollTop, scrollHeight, clientHeight }: HTMLElement): void {
    if (scrollHeight - scrollTop - clientHeight < LINE_HEIGHT) isFollowing.current = true;
    else if (scrollTop < lastTop.current) isFollowing.current = false;
    lastTop.current = scrollTop;
  }

  return (
    // Not live: a screen reader is told the result once, and can then read at its own pace.
    <div
      ref={log}
      className="console-log"
      role="log"
      aria-label="Console"
      aria-live="off"
      tabIndex={0}
      onScroll={({ currentTarget }) => noteScroll(currentTarget)}
    >
      <div style={{ height, paddingTop: rows[0]?.start }}>
        {rows.map(({ index }) => (
          <div key={index} data-index={index} ref={virtual.measureElement}>
            <Line line={lines[index]} />
          </div>
        ))}
      </div>
      {children}
    </div>
  );
}

const Line = memo(function Line({ line: { level, text, advice } }: { line: ConsoleLine }) {
  if (advice) return <ProblemCard problem={advice} level="warning" />;
  // The rows of a table would be ruined by wrapping.
  const isTable = /^[+|].*[+|]$/m.test(text);
  return (
    <div className={`console-line ${level}${isTable ? " unwrapped" : ""}`}>
      {level !== "output" && <span className="level">{level} </span>}
      {text}
    </div>
  );
});
