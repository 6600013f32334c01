import type { ReactNode } from "react";
import type { DiffViewProps } from "./editor-props";
import { useMonaco } from "./use-monaco";
import "./editor.css";

/** Two texts with their differences marked. Without Monaco, they simply stand together. */
export function DiffView(props: DiffViewProps): ReactNode {
  const { value: views } = useMonaco();
  return (
    <div className="code-editor" data-editor={views ? "monaco" : "plain"}>
      {views ? (
        <views.MonacoDiff {...props} />
      ) : (
        <div className="plain-diff">
          <Side label={props.modifiedLabel} text={props.modified} />
          <Side label={props.originalLabel} text={props.original} />
        </div>
      )}
    </div>
  );
}

function Side({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <figure>
      <figcaption>{label}</figcaption>
      <pre tabIndex={0}>{text}</pre>
    </figure>
  );
}
