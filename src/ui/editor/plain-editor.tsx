import { type KeyboardEvent, type ReactNode, type RefObject, useEffect, useState } from "react";
import type { Position } from "../../model/problem";
import { Tokens } from "../lesson/tokens";
import { type CodeEditorProps, wrapsLines } from "./editor-props";
import { lineTop, PlainLines } from "./plain-lines";
import { useColours } from "./use-colours";

interface PlainEditorProps extends CodeEditorProps {
  textarea: RefObject<HTMLTextAreaElement | null>;
}

const UNSCROLLED = { top: 0, left: 0 };

/** Each wrapped line is an element, laid out anew at each keystroke. */
const MOST_WRAPPED_LINES = 2_000;

/** A textarea over its line numbers and colours. Tab moves the focus, as it does anywhere else. */
export function PlainEditor(props: PlainEditorProps): ReactNode {
  const { value, path, reveal, markers, highlightedLines, textarea, onRun } = props;
  const [scroll, setScroll] = useState({ path, ...UNSCROLLED });
  const { top, left } = scroll.path === path ? scroll : UNSCROLLED;
  const code = useColours(value, props.language, props.coloured);
  const wraps = wrapsLines(props) && value.split("\n").length <= MOST_WRAPPED_LINES;

  useEffect(() => {
    if (reveal && textarea.current) jump(textarea.current, reveal);
  }, [reveal, textarea]);

  const firstHighlighted = highlightedLines?.[0];
  useEffect(() => {
    const text = textarea.current;
    if (firstHighlighted && text && text !== document.activeElement) centre(text, firstHighlighted);
  }, [firstHighlighted, textarea]);

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      event.stopPropagation();
      onRun?.();
    } else if (!props.readOnly && breakLineIndented(event.currentTarget)) {
      event.preventDefault();
    }
  }

  return (
    <div className={wraps ? "plain-editor wraps" : "plain-editor"}>
      <div className="plain-backdrop" style={{ translate: `0 ${-top}px` }} aria-hidden>
        <PlainLines
          value={value}
          wraps={wraps}
          markers={markers}
          highlightedLines={highlightedLines}
        />
        {code && (
          <div className="plain-colours">
            <div style={{ translate: `${-left}px` }}>
              <Tokens tokens={code.tokens} />
            </div>
          </div>
        )}
      </div>
      <textarea
        key={path}
        ref={textarea}
        className={code ? "covered" : undefined}
        aria-label={props.label}
        value={value}
        readOnly={props.readOnly}
        wrap={wraps ? "soft" : "off"}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        onChange={(event) => props.onChange?.(event.target.value)}
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget }) =>
          setScroll({ path, top: currentTarget.scrollTop, left: currentTarget.scrollLeft })
        }
        onSelect={({ currentTarget }) =>
          props.onCursorLine?.(linesBeforeCursor(currentTarget).length)
        }
      />
    </div>
  );
}

function linesBeforeCursor({ value, selectionStart }: HTMLTextAreaElement): string[] {
  return value.slice(0, selectionStart).split("\n");
}

function jump(textarea: HTMLTextAreaElement, { line, column }: Position): void {
  const above = textarea.value.split("\n", line - 1);
  const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  textarea.focus();
  textarea.setSelectionRange(offset, offset);
  centre(textarea, line);
}

function centre(textarea: HTMLTextAreaElement, line: number): void {
  textarea.scrollTop = lineTop(textarea.parentElement!, line) - textarea.clientHeight / 2;
}

/** `execCommand` is old, but it is still the only way to type for someone and keep their undo. */
function breakLineIndented(textarea: HTMLTextAreaElement): boolean {
  const indent = /^[ \t]+/.exec(linesBeforeCursor(textarea).at(-1)!)?.[0];
  return indent !== undefined && document.execCommand("insertText", false, `\n${indent}`);
}
