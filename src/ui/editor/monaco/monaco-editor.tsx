import { Editor } from "@monaco-editor/react";
import { editor, KeyCode, Range, Selection } from "monaco-editor/editor";
import { type ReactNode, useEffect, useEffectEvent, useId, useMemo, useState } from "react";
import { isSdk, LANGUAGES } from "../../../languages";
import { type CodeEditorProps, type Handover, wrapsLines } from "../editor-props";
import { modelPath } from "../typing/settings";
import { commonOptions, defineTheme } from "./appearance";
import { useLiveProblems } from "./help/live-problems";
import { toMarkers } from "./markers";
import { allowLeaving, WAY_OUT } from "./way-out";

type Instance = editor.IStandaloneCodeEditor;

interface MonacoEditorProps extends CodeEditorProps {
  /** Called when Monaco is ready to replace the plain editor. */
  takeOver(): Handover | undefined;
}

const PROSE_INDENT = { tabSize: 2, insertSpaces: true };

export function MonacoEditor(props: MonacoEditorProps): ReactNode {
  const { language, label, readOnly, isNarrow, markers, reveal, highlightedLines } = props;
  const [instance, setInstance] = useState<Instance>();
  const path = modelPath(`${useId()}/${props.path}/${language}`);
  const theme = useMemo(() => defineTheme(props.theme), [props.theme]);
  const options = useMemo(
    (): editor.IStandaloneEditorConstructionOptions => ({
      ...commonOptions(),
      ariaLabel: `${label}. ${WAY_OUT}`,
      readOnly: readOnly ?? false,
      wordWrap: wrapsLines({ readOnly, isNarrow, language }) ? "on" : "off",
      wrappingIndent: readOnly || isNarrow ? "indent" : "same",
      // Enter after a finished word should start a line, whatever the list is offering.
      acceptSuggestionOnEnter: "smart",
      wordBasedSuggestions: isSdk(language) ? "off" : "currentDocument",
    }),
    [label, readOnly, isNarrow, language],
  );

  const run = useEffectEvent(() => props.onRun?.());
  const tellCursorLine = useEffectEvent((line: number) => props.onCursorLine?.(line));
  const takeOver = useEffectEvent(props.takeOver);

  useEffect(() => {
    if (!instance) return;
    const listeners = [
      allowLeaving(instance),
      // The wrapper makes a model for each path, and would keep them all.
      instance.onDidChangeModel(({ oldModelUrl }) => {
        if (oldModelUrl) editor.getModel(oldModelUrl)?.dispose();
      }),
      instance.onDidChangeCursorPosition(({ position }) => tellCursorLine(position.lineNumber)),
      instance.onKeyDown((event) => {
        if (event.keyCode !== KeyCode.Enter || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        event.stopPropagation();
        run();
      }),
    ];
    carryOn(instance, takeOver());
    return () => listeners.forEach((listener) => listener.dispose());
  }, [instance]);

  useEffect(() => {
    const { insertSpaces, tabSize } = isSdk(language) ? LANGUAGES[language].editor : PROSE_INDENT;
    instance?.getModel()?.detectIndentation(insertSpaces, tabSize);
  }, [instance, path, language]);

  // Colours the lines in view now. Monaco would wait for an idle moment, and a busy page has none.
  useEffect(() => instance?.handleInitialized?.(), [instance, path, props.value]);

  const liveProblems = useLiveProblems(props);
  // Until the next check is in, the underlines that are there move with the text.
  useEffect(() => {
    const model = instance?.getModel();
    if (!model || !liveProblems) return;
    editor.setModelMarkers(
      model,
      "pipeschool",
      toMarkers(model, [...liveProblems, ...(markers ?? [])]),
    );
  }, [instance, path, markers, liveProblems]);

  useEffect(() => {
    if (!instance || !highlightedLines?.length) return;
    const options = { isWholeLine: true, className: "highlighted-line" };
    const decorations = instance.createDecorationsCollection(
      highlightedLines.map((line) => ({ range: new Range(line, 1, line, 1), options })),
    );
    if (!instance.hasTextFocus()) instance.revealLineInCenterIfOutsideViewport(highlightedLines[0]);
    return () => decorations.clear();
  }, [instance, path, highlightedLines]);

  // A jump that was asked for before Monaco came has been made by the plain editor.
  const [staleReveal] = useState(reveal);
  useEffect(() => {
    if (!instance || !reveal || reveal === staleReveal) return;
    const position = { lineNumber: reveal.line, column: reveal.column };
    instance.setPosition(position);
    instance.revealPositionInCenterIfOutsideViewport(position);
    instance.focus();
  }, [instance, reveal, staleReveal]);

  return (
    <div className="monaco-host">
      <Editor
        path={path}
        language={language}
        value={props.value}
        theme={theme}
        options={options}
        loading={null}
        saveViewState={false}
        onMount={setInstance}
        onChange={(value) => props.onChange?.(value ?? "")}
      />
      <span className="editor-corner" aria-hidden>
        {WAY_OUT}
      </span>
    </div>
  );
}

function carryOn(instance: Instance, handover: Handover | undefined): void {
  const model = instance.getModel();
  if (!model || !handover) return;
  const end = model.getPositionAt(handover.end);
  instance.setSelection(Selection.fromPositions(model.getPositionAt(handover.start), end));
  instance.revealPosition(end);
  instance.focus();
}
