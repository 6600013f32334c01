import { ChevronDown, CircleCheck, Target } from "lucide-react";
import { type ReactNode, useContext, useRef, useState } from "react";
import type { ContentNode } from "../../course/types";
import { useIsSolved } from "../progress/progress";
import { IconButton } from "../widgets/icon-button";
import { isPhone } from "../workbench/workspace";
import { Content } from "./content";
import { ExerciseContext } from "./exercise-choice";
import { Hints } from "./hints";
import { isHeading } from "./task";
import "./task-card.css";

interface Props {
  /** Which of the lesson's exercises it is. */
  index: number;
  /** With its heading, if it has one. */
  task: ContentNode[];
  hints: ContentNode[][];
}

/**
 * An exercise's task. It has its place in the text, and while its code is in the editor it clings
 * to the pane's edge, so that it never leaves the screen.
 */
export function TaskCard({ index, task, hints }: Props): ReactNode {
  const choice = useContext(ExerciseContext);
  const isCurrent = choice?.index === index;
  const count = choice?.count ?? 1;
  const isSolved = useIsSolved(choice, index);
  // A phone has little room to read in, and shows the task above the editor.
  const [wantsFolded, setFolded] = useState(isPhone);
  const isFolded = isCurrent && wantsFolded;
  const text = useRef<HTMLDivElement>(null);
  const heading = task.slice(0, isHeading(task[0]) ? 1 : 0);

  function begin(): void {
    choice?.choose(index);
    setFolded(false);
    // Its button is about to go, which would drop the keyboard's place.
    text.current?.focus({ preventScroll: true });
  }

  return (
    <section
      className="task"
      data-current={isCurrent}
      aria-label={count > 1 ? `Task ${index + 1}` : "Task"}
    >
      <div className="task-title" data-solved={isSolved}>
        {isSolved ? <CircleCheck role="img" aria-label="Solved" /> : <Target />}
        {heading.length > 0 ? <Content nodes={heading} /> : <h2>Your task</h2>}
        {count > 1 && (
          <span className="task-count">
            {index + 1} of {count}
          </span>
        )}
        {isCurrent && (
          <IconButton
            icon={ChevronDown}
            label={isFolded ? "Show the task" : "Fold the task"}
            className="small task-fold"
            aria-expanded={!isFolded}
            onClick={() => setFolded(!isFolded)}
          />
        )}
        {choice && !isCurrent && (
          <button className="button small" onClick={begin}>
            Work on this
          </button>
        )}
      </div>
      <div ref={text} className="task-text" hidden={isFolded} tabIndex={0}>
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
