import { type ReactNode, useRef, useState } from "react";
import { Flow } from "../loading/status";
import { Notice } from "../widgets/notice";
import type { CodeEditorProps, Handover } from "./editor-props";
import { PlainEditor } from "./plain-editor";
import { monacoViews, useMonaco } from "./use-monaco";
import "./editor.css";

/** A plain editor that works at once, and Monaco in its place when that has loaded. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  const { value: views, error, loading } = useMonaco();
  const [mounted, setMounted] = useState(false);
  const textarea = useRef<HTMLTextAreaElement>(null);
  if (mounted && !views) setMounted(false);

  function takeOver(): Handover | undefined {
    const plain = textarea.current;
    setMounted(true);
    return plain && plain === document.activeElement
      ? { start: plain.selectionStart, end: plain.selectionEnd }
      : undefined;
  }

  return (
    <div className="code-editor" data-editor={mounted ? "monaco" : "plain"}>
      {views && <views.MonacoEditor {...props} takeOver={takeOver} />}
      {!mounted && <PlainEditor {...props} textarea={textarea} />}
      {loading && (
        <span className="editor-corner" role="status">
          <Flow /> Loading the full editor…
        </span>
      )}
      {error && (
        <Notice tone="warning" actions={{ Retry: monacoViews.load }}>
          The full editor did not load. You can still edit and run here.
        </Notice>
      )}
    </div>
  );
}
