import { editor, Uri } from "monaco-editor/editor";
import { type ReactNode, useEffect, useId, useRef } from "react";
import type { DiffViewProps } from "../editor-props";
import { modelPath } from "../typing/settings";
import { commonOptions, defineTheme } from "./appearance";

/** Below this width in pixels, the two sides become one column. */
const NARROW = 640;

// Made without the React wrapper, which disposes of a diff's models while they are still in use.
export function MonacoDiff(props: DiffViewProps): ReactNode {
  const { original, modified, originalLabel, modifiedLabel, language, theme } = props;
  const host = useRef<HTMLDivElement>(null);
  const id = useId();

  useEffect(() => editor.setTheme(defineTheme(theme)), [theme]);

  useEffect(() => {
    const model = (side: string, text: string): editor.ITextModel =>
      editor.createModel(text, language, Uri.parse(modelPath(`${id}/${side}`)));
    const models = { original: model("original", original), modified: model("modified", modified) };
    const diff = editor.createDiffEditor(host.current!, {
      ...commonOptions(),
      automaticLayout: true,
      readOnly: true,
      wordWrap: "on",
      wrappingIndent: "deepIndent",
      tabFocusMode: true,
      renderGutterMenu: false,
      renderOverviewRuler: false,
      renderSideBySideInlineBreakpoint: NARROW,
    });
    // Given with the other options, these are dropped.
    const labels: editor.IDiffEditorConstructionOptions = {
      originalAriaLabel: originalLabel,
      modifiedAriaLabel: modifiedLabel,
    };
    diff.updateOptions(labels);
    const view = diff.createViewModel(models);
    diff.setModel(view);
    diff.handleInitialized();
    diff.revealFirstDiff();
    return () => {
      diff.dispose();
      view.dispose();
      models.original.dispose();
      models.modified.dispose();
    };
  }, [id, original, modified, originalLabel, modifiedLabel, language]);

  return <div ref={host} className="monaco-host" />;
}
