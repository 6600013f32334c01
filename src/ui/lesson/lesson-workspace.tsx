import type { ReactNode } from "react";
import type { ContentNode, Snippet } from "../../course/types";
import { BLANK_STARTERS } from "../playground/starters";
import type { Subject } from "../workbench/subject";
import { Workspace } from "../workbench/workspace";
import { LessonText, type LessonTextProps } from "./lesson-text";
import { findTask } from "./task";
import { TaskReminder } from "./task-card";

interface Props extends LessonTextProps {
  /** Names its drafts, and so must differ from that of any other lesson. */
  place: string;
  onSolved?(): void;
}

/** A lesson beside its workbench. The lesson may come from anywhere: a course, a link, an editor. */
export function LessonWorkspace({ place, onSolved, ...text }: Props): ReactNode {
  const { lesson, sdk } = text;
  const { exercises = [], content = [] } = lesson.views[sdk] ?? {};
  const exercise = exercises.at(0);
  const subject: Subject = {
    place,
    sdk,
    starter: exercise?.starter ?? content.find(isRunnable) ?? BLANK_STARTERS[sdk],
    data: lesson.data,
    exercise: (exercise?.solution ?? exercise?.hidden) && { ...exercise, onSolved },
  };
  const task = starter && findTask(content, starter);
  const reminder = task && <TaskReminder task={content.slice(task.start, task.end)} />;
  return (
    <Workspace subject={subject} reminder={reminder}>
      <LessonText {...text} />
    </Workspace>
  );
}

function isRunnable(node: ContentNode): node is Snippet {
  return typeof node !== "string" && node.type === "snippet" && node.notRunnable === undefined;
}
