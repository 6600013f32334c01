import { memo, type ReactNode } from "react";
import type { CodeEditorProps } from "./editor-props";

/** The class that colours a line's background, by line number. */
type Bands = Map<number, string>;

interface LinesProps {
  lines: string[];
  bands: Bands;
}

interface PlainLinesProps extends Pick<CodeEditorProps, "value" | "markers" | "highlightedLines"> {
  wraps: boolean;
}

/** Line numbers and bands. The editor renders at each scroll, and these need not. */
export const PlainLines = memo(function PlainLines(props: PlainLinesProps) {
  const Lines = props.wraps ? WrappedLines : StraightLines;
  return <Lines lines={props.value.split("\n")} bands={bandsOf(props)} />;
});

function bandsOf({ markers = [], highlightedLines = [] }: PlainLinesProps): Bands {
  const bands: Bands = new Map();
  for (const line of highlightedLines) bands.set(line, "highlighted-line");
  for (const { position } of markers) {
    if (position) bands.set(position.line, "faulty-line");
  }
  return bands;
}

/** Numbers and bands for lines of one height. */
function StraightLines({ lines, bands }: LinesProps): ReactNode {
  return (
    <>
      {Array.from(bands, ([line, band]) => (
        <div
          key={line}
          className={`plain-band ${band}`}
          style={{ top: `calc(var(--editor-padding) + ${line - 1} * var(--code-line))` }}
        />
      ))}
      <div className="plain-numbers">{lines.map((_, index) => index + 1).join("\n")}</div>
    </>
  );
}

/** Numbers and bands for lines that wrap. An unseen copy of each line gives its row the height. */
function WrappedLines({ lines, bands }: LinesProps): ReactNode {
  return (
    <div className="plain-rows">
      {lines.map((text, index) => (
        <div key={index} className={bands.get(index + 1)}>
          <span className="plain-numbers">{index + 1}</span>
          <span className="plain-copy">{text}</span>
        </div>
      ))}
    </div>
  );
}

/** How far down a plain editor's text a line starts, in pixels. */
export function lineTop(editor: HTMLElement, line: number): number {
  const row = editor.querySelector<HTMLElement>(`.plain-rows > :nth-child(${line})`);
  return row?.offsetTop ?? (line - 1) * Number.parseFloat(getComputedStyle(editor).lineHeight);
}
