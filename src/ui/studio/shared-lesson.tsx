import type { ReactNode } from "react";
import { LessonWorkspace } from "../lesson/lesson-workspace";
import { messageOf } from "../loading/resource";
import { usePageTitle } from "../navigation/page-title";
import { changeQuery, useSdk } from "../navigation/route";
import { unpackText } from "../share/codec";
import { Notice } from "../widgets/notice";
import { CompiledLesson } from "./compiled-lesson";
import { LESSON_PARAMETER } from "./lesson-link";
import { replaceManuscript } from "./manuscript";
import { useCompiled } from "./use-compiled";

const leave = (): void => changeQuery({ [LESSON_PARAMETER]: undefined });

/** A lesson that came by link. It runs nothing, and replaces nothing, until the reader asks. */
export function SharedLesson({ packed }: { packed: string }): ReactNode {
  let markdown: string;
  try {
    markdown = unpackText(packed);
  } catch (error) {
    return (
      <>
        <h1 className="visually-hidden">Shared lesson</h1>
        <Notice tone="danger" actions={{ "Go to the studio": leave }}>
          {messageOf(error)}
        </Notice>
      </>
    );
  }
  return <UnpackedLesson markdown={markdown} />;
}

function UnpackedLesson({ markdown }: { markdown: string }): ReactNode {
  const sdk = useSdk();
  const compilation = useCompiled(markdown);
  usePageTitle(compilation.compiled?.lessons[0]?.lesson.title);

  function edit(): void {
    replaceManuscript({ name: "shared-lesson.md", markdown }, "Opened the shared lesson.");
    leave();
  }
  const footer = (
    <footer className="lesson-footer">
      <button className="button" onClick={edit}>
        Edit a copy in the studio
      </button>
    </footer>
  );

  return (
    <CompiledLesson compilation={compilation}>
      {(lesson) => (
        <LessonWorkspace
          lesson={lesson}
          sdk={sdk}
          place={`shared/${lesson.title}`}
          eyebrow="Shared by link · not part of this course"
          footer={footer}
        />
      )}
    </CompiledLesson>
  );
}
