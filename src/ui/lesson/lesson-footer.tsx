import { ArrowRight, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { LANGUAGES, type Sdk } from "../../languages";
import type { LessonPlace } from "../navigation/course-order";
import { lessonAddress } from "../navigation/route";
import { markDone, useIsDone, usePartSolved } from "../progress/progress";

export function LessonFooter({
  place: { lesson, next },
  sdk,
}: {
  place: LessonPlace;
  sdk: Sdk;
}): ReactNode {
  const isDone = useIsDone(lesson.id, sdk);
  const part = usePartSolved(lesson, sdk);
  // With nothing for Check to judge, the reader says when it is done.
  const isReadingOnly = lesson.sdks.includes(sdk) && !lesson.exercises.includes(sdk);
  return (
    <footer className="lesson-footer">
      {part && <span className="lesson-done">{part} exercises solved</span>}
      {isDone && !part && (
        <span className="lesson-done">
          <CircleCheck />
          Done in {LANGUAGES[sdk].name}
        </span>
      )}
      {!isDone && isReadingOnly && (
        <button className="button" onClick={() => markDone(lesson.id, sdk)}>
          Mark as done
        </button>
      )}
      {next && (
        <a className="lesson-next" href={lessonAddress(next.id, sdk)}>
          <span className="eyebrow">Up next</span> {next.title}
          <ArrowRight />
        </a>
      )}
    </footer>
  );
}
