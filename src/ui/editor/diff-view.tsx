import { diffLines } from "diff";
import type { ReactNode } from "react";
import type { DiffViewProps } from "./editor-props";
import { useMonaco } from "./use-monaco";
import "./diff.css";

/** Two texts with their differences marked: side by side in Monaco, and else in one column. */
export function DiffView(props: DiffViewProps): ReactNode {
  const { value: views } = useMonaco();
  return (
    <>
      <div className="diff-legend">
        <span className="removed">− {props.originalLabel}</span>
        <span className="added">+ {props.modifiedLabel}</span>
      </div>
      <div className="code-editor" data-editor={views ? "monaco" : "plain"}>
        {views ? <views.MonacoDiff {...props} /> : <PlainDiff {...props} />}
      </div>
    </>
  );
}

/** Texts that differ in more lines than this are shown whole: comparing them would take long. */
const MOST_EDITS = 1000;

function PlainDiff({ original, modified }: DiffViewProps): ReactNode {
  const [before, after] = [original, modified].map((text) => `${text.trimEnd()}\n`);
  const changes = diffLines(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  return (
    <pre className="plain-diff" tabIndex={0}>
      {changes.map(({ value, added, removed }, index) => {
        const Part = added ? "ins" : removed ? "del" : "span";
        return <Part key={index}>{value}</Part>;
      })}
    </pre>
  );
}
