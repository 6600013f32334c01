import { type editor, MarkerSeverity } from "monaco-editor/editor";
import type { Marker } from "../editor-props";

const SEVERITIES = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  info: MarkerSeverity.Info,
};

/** Each problem is underlined once, from its position to its end or to that line's. */
export function toMarkers(model: editor.ITextModel, problems: Marker[]): editor.IMarkerData[] {
  const markers = new Map<string, editor.IMarkerData>();
  for (const { message, hint, position, end, severity = "error" } of problems) {
    if (!position || position.line > model.getLineCount()) continue;
    const { line, column } = position;
    markers.set(`${line}:${column}:${message}`, {
      severity: SEVERITIES[severity],
      message: hint ? `${message}\n${hint}` : message,
      startLineNumber: line,
      startColumn: column,
      endLineNumber: line,
      endColumn: end?.line === line ? end.column : model.getLineMaxColumn(line),
    });
  }
  return [...markers.values()];
}
