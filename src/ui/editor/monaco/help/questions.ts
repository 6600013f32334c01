import { editor, type IPosition, Range } from "monaco-editor/editor";
import type { MappedLanguage } from "../../../../languages";
import type { Question } from "../../../../languages/assistant";
import type { Span } from "../../../../languages/shared/editor/types";

/** Offsets count a line's end as one character, whichever kind the model has. */
const { LF } = editor.EndOfLinePreference;

export function questionAt(model: editor.ITextModel, { lineNumber, column }: IPosition): Question {
  return {
    source: model.getValue(LF),
    language: model.getLanguageId() as MappedLanguage,
    offset: model.getValueLengthInRange(new Range(1, 1, lineNumber, column), LF),
  };
}

export function rangeOf({ source }: Question, { start, end }: Span): Range {
  const positionOf = (offset: number): IPosition => {
    const lines = source.slice(0, offset).split("\n");
    return { lineNumber: lines.length, column: lines.at(-1)!.length + 1 };
  };
  return Range.fromPositions(positionOf(start), positionOf(end));
}
