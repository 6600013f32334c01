import { ChevronDown, ChevronUp, Target } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ContentNode } from "../../course/types";
import { IconButton } from "../widgets/icon-button";
import { Content } from "./content";
import { Hints } from "./hints";
import { isHeading } from "./task";
import "./task-card.css";

interface Props {
  /** With its heading, if it has one. */
  task: ContentNode[];
  hints: ContentNode[][];
}

/** An exercise's task. It has its place in the text, and clings to the pane's edge from there. */
export function TaskCard({ task, hints }: Props): ReactNode {
  const [isFolded, setFolded] = useState(false);
  const heading = task.slice(0, isHeading(task[0]) ? 1 : 0);
  return (
    <section className="task" aria-label="Task">
      <div className="task-title">
        <Target />
        {heading.length > 0 ? <Content nodes={heading} /> : <h2>Your task</h2>}
        <IconButton
          icon={isFolded ? ChevronUp : ChevronDown}
          label={isFolded ? "Show the task" : "Fold the task"}
          className="small task-fold"
          aria-expanded={!isFolded}
          onClick={() => setFolded(!isFolded)}
        />
      </div>
      <div className="task-text" hidden={isFolded} tabIndex={0}>
        <Content nodes={task.slice(heading.length)} />
        <Hints hints={hints} />
      </div>
    </section>
  );
}

/** The task again, above the editor, for a screen with no room for the lesson beside it. */
export function TaskReminder({ task }: Pick<Props, "task">): ReactNode {
  return (
    <details className="task-reminder" open>
      <summary>Your task</summary>
      <div className="prose task-text" tabIndex={0}>
        <Content nodes={task.slice(isHeading(task[0]) ? 1 : 0)} />
      </div>
    </details>
  );
}
