import { type editor, type languages, Range } from "monaco-editor/editor";
import { useEffect, useState } from "react";
import { isMapped, isSdk } from "../../../../languages";
import type { Fix, MapProblem } from "../../../../languages/shared/mapper/types";
import { workerMapper } from "../../../../runtime/browser/mapper-client";
import type { CodeEditorProps } from "../../editor-props";

interface Checked {
  source: string;
  language: string;
  problems: MapProblem[];
}

/** About the gap between two keys, so that a word is mostly judged when it is whole. */
const PAUSE_MILLISECONDS = 150;

const NONE: MapProblem[] = [];

/** The last text that was checked. Only one editor is typed in at a time. */
let latest: Checked | undefined;

/** What the mapper finds in the text. While the next check is under way, it is `undefined`. */
export function useLiveProblems({
  value,
  language,
  readOnly,
}: CodeEditorProps): MapProblem[] | undefined {
  const [checked, setChecked] = useState<Checked>();
  const mapped = !readOnly && isSdk(language) && isMapped(language) ? language : undefined;

  useEffect(() => {
    if (!mapped) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      // It is for Run to report a mapper that did not load.
      const result = await workerMapper.map(value, mapped).catch(() => undefined);
      if (!isCurrent) return;
      latest = {
        source: value,
        language: mapped,
        problems: result?.ok === false ? result.problems : NONE,
      };
      setChecked(latest);
    }, PAUSE_MILLISECONDS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [value, mapped]);

  if (!mapped) return NONE;
  return checked?.source === value && checked.language === mapped ? checked.problems : undefined;
}

export const quickFixes: languages.CodeActionProvider = {
  provideCodeActions(model, range) {
    const problems = latest?.source === model.getValue() ? latest.problems : NONE;
    const actions = problems.flatMap(({ fix, position, end = position }) =>
      fix && position.line <= range.endLineNumber && end.line >= range.startLineNumber
        ? actionFor(fix, model)
        : [],
    );
    return { actions, dispose() {} };
  },
};

function actionFor(fix: Fix, model: editor.ITextModel): languages.CodeAction {
  const edits = fix.edits.map(({ start, end, text }) => ({
    resource: model.uri,
    versionId: model.getVersionId(),
    textEdit: { range: new Range(start.line, start.column, end.line, end.column), text },
  }));
  return {
    title: fix.title.replaceAll("`", ""),
    kind: "quickfix",
    isPreferred: true,
    edit: { edits },
  };
}
