import { Fragment, memo, type ReactNode, useMemo } from "react";
import type { Lesson, LessonView } from "../../course/types";
import { LANGUAGES, type Sdk } from "../../languages";
import { chooseSdk } from "../navigation/route";
import { Notice } from "../widgets/notice";
import { Content } from "./content";
import { Hints } from "./hints";
import { ReadingPane } from "./reading-pane";
import { SnippetContext } from "./snippet-context";
import { findTask, hasWords } from "./task";
import { TaskCard } from "./task-card";
import "./lesson.css";

export interface LessonTextProps {
  lesson: Lesson;
  sdk: Sdk;
  /** Small words above the title. */
  eyebrow?: string;
  footer?: ReactNode;
}

/** A lesson as one SDK sees it. Its snippets run in whichever workbench is on the page. */
export const LessonText = memo(function LessonText({
  lesson,
  sdk,
  eyebrow,
  footer,
}: LessonTextProps) {
  const view = lesson.views[sdk];
  const context = useMemo(() => ({ sdk, data: lesson.data }), [sdk, lesson.data]);
  return (
    <ReadingPane key={lesson.id} version={sdk}>
      {eyebrow && <p className="eyebrow">{eyebrow}</p>}
      <h1 tabIndex={-1}>{lesson.title}</h1>
      {view ? (
        <Fragment key={sdk}>
          {view.notice && <Notice tone="warning">{view.notice}</Notice>}
          <SnippetContext value={context}>
            <ViewText view={view} />
          </SnippetContext>
        </Fragment>
      ) : (
        <OtherSdks missing={sdk} offered={lesson.sdks} />
      )}
      {footer}
    </ReadingPane>
  );
});

function ViewText({ view: { content, hints, exercises } }: { view: LessonView }): ReactNode {
  const stretches = exercises.map((exercise) => findTask(content, exercise));
  return (
    <>
      {stretches.map(({ start, end }, index) => {
        const task = content.slice(start, end);
        const own = exercises[index].hints;
        return (
          <Fragment key={index}>
            <Content nodes={content.slice(stretches[index - 1]?.end, start)} />
            {hasWords(task) || exercises.length > 1 ? (
              <TaskCard index={index} task={task} hints={own} />
            ) : (
              <>
                <Content nodes={task} />
                <Hints hints={own} />
              </>
            )}
          </Fragment>
        );
      })}
      <Content nodes={content.slice(stretches.at(-1)?.end)} />
      <Hints hints={hints} />
    </>
  );
}

function OtherSdks({ missing, offered }: { missing: Sdk; offered: Sdk[] }): ReactNode {
  return (
    <>
      <p>This lesson is not available in {LANGUAGES[missing].name}.</p>
      <p className="other-sdks">
        {offered.map((sdk) => (
          <button key={sdk} className="button" onClick={() => chooseSdk(sdk)}>
            Read it in {LANGUAGES[sdk].name}
          </button>
        ))}
      </p>
    </>
  );
}
