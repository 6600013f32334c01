import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Lesson } from "../../course/types";
import { currentCourse, lessonFile } from "../loading/course-files";
import { useResource } from "../loading/resource";
import { Failure, Pending } from "../loading/status";
import { findLesson, type LessonPlace } from "../navigation/course-order";
import { NotFound } from "../navigation/not-found";
import { usePageTitle } from "../navigation/page-title";
import { useRoute, useSdk } from "../navigation/route";
import { rememberLesson } from "../progress/progress";
import { LessonFooter } from "./lesson-footer";
import { LessonWorkspace } from "./lesson-workspace";

/** `#/lesson/<id>`. */
export function LessonPage(): ReactNode {
  const id = useRoute((route) => route.id);
  const place = findLesson(currentCourse(), id);
  return place ? <FetchedLesson wanted={place} /> : <NotFound what={`lesson called "${id}"`} />;
}

function FetchedLesson({ wanted }: { wanted: LessonPlace }): ReactNode {
  const file = lessonFile(wanted.lesson.file);
  const { value, error } = useResource(file);
  // The last lesson stays until the next is here, so that the editor need not start again.
  const [shown, setShown] = useState<{ lesson: Lesson; place: LessonPlace }>();
  if (value && value !== shown?.lesson) setShown({ lesson: value, place: wanted });

  if (error)
    return <Failure title="Could not load the lesson." error={error} onRetry={file.load} />;
  if (!shown) return <Pending what="the lesson" />;
  return (
    <>
      {!value && (
        <div className="page-progress" role="progressbar" aria-label="Loading the lesson" />
      )}
      <CourseLesson {...shown} />
    </>
  );
}

function CourseLesson({ lesson, place }: { lesson: Lesson; place: LessonPlace }): ReactNode {
  const sdk = useSdk();
  const { id, title } = lesson;
  const previousId = useRef(id);
  usePageTitle(title);

  useEffect(() => {
    rememberLesson(id);
    // The header's arrows keep the focus, for a reader who is leafing through.
    const isLeafing = document.activeElement?.matches(".lesson-step");
    if (id !== previousId.current && !isLeafing) document.querySelector("h1")?.focus();
    previousId.current = id;
  }, [id]);

  return (
    <LessonWorkspace
      lesson={lesson}
      sdk={sdk}
      place={`lesson/${id}`}
      eyebrow={[place.module.title, ...place.lesson.groups].join(" · ")}
      footer={<LessonFooter place={place} sdk={sdk} />}
      isInCourse
    />
  );
}
