import { Check } from "lucide-react";
import { Fragment, type ReactNode, useEffect, useRef } from "react";
import type { LessonSummary } from "../../course/types";
import { LANGUAGES } from "../../languages";
import { HandInButton } from "../hand-in/hand-in-button";
import { currentCourse } from "../loading/course-files";
import { useDoneLessons, usePartSolved } from "../progress/progress";
import { ProgressTransfer } from "../progress/progress-transfer";
import { allLessons } from "./course-order";
import { PageLinks } from "./page-links";
import { lessonAddress, useRoute, useSdk } from "./route";
import "./outline.css";

/** The whole course as a pipeline: a stop for each lesson, ticked once it is done. */
export function Outline({ onLeave }: { onLeave(): void }): ReactNode {
  const course = currentCourse();
  const sdk = useSdk();
  const done = useDoneLessons(sdk);
  const offered = allLessons(course).filter((lesson) => lesson.sdks.includes(sdk));
  const doneCount = offered.filter((lesson) => done.has(lesson.id)).length;
  const list = useRef<HTMLElement>(null);

  useEffect(() => {
    list.current?.querySelector<HTMLElement>("li [aria-current]")?.focus();
  }, []);

  return (
    <>
      <nav
        ref={list}
        className="outline"
        aria-label="Course"
        onClick={({ target }) => target instanceof Element && target.closest("a") && onLeave()}
      >
        <label className="outline-progress">
          {doneCount} of {offered.length} done in {LANGUAGES[sdk].name}
          <progress value={doneCount} max={offered.length} />
        </label>
        {course.modules.map(({ id, title, lessons }) => (
          <Fragment key={id}>
            <h3 className="eyebrow">{title}</h3>
            <ol>
              {lessons.map((lesson, index) => (
                <Stop
                  key={lesson.id}
                  lesson={lesson}
                  before={lessons[index - 1]}
                  isDone={done.has(lesson.id)}
                />
              ))}
            </ol>
          </Fragment>
        ))}
        <div className="outline-pages">
          <PageLinks />
        </div>
      </nav>
      <ProgressTransfer>
        <HandInButton />
      </ProgressTransfer>
    </>
  );
}

interface StopProps {
  lesson: LessonSummary;
  before?: LessonSummary;
  isDone: boolean;
}

function Stop({ lesson, before, isDone }: StopProps): ReactNode {
  const { page, id, sdk } = useRoute();
  const part = usePartSolved(lesson, sdk);
  const group = lesson.groups.join(" / ");
  const opensGroup = group !== "" && group !== before?.groups.join(" / ");
  return (
    <li className={group ? "grouped" : undefined}>
      {opensGroup && <div className="outline-group">{group}</div>}
      <a
        href={lessonAddress(lesson.id, sdk)}
        aria-current={page === "lesson" && id === lesson.id ? "page" : undefined}
      >
        <span className={isDone ? "outline-stop done" : "outline-stop"}>
          {isDone && <Check strokeWidth={4} />}
        </span>
        {lesson.title}
        {isDone && <span className="visually-hidden">(done)</span>}
        {part && <small>{part} solved</small>}
        {!lesson.sdks.includes(sdk) && <small>not in {LANGUAGES[sdk].name}</small>}
      </a>
    </li>
  );
}
