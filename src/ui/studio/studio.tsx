import { type ReactNode, useEffect, useState } from "react";
import { LessonWorkspace } from "../lesson/lesson-workspace";
import { usePageTitle } from "../navigation/page-title";
import { useRoute, useSdk } from "../navigation/route";
import { forgetRun } from "../run/run-store";
import { Notice } from "../widgets/notice";
import { resetWorkbench, useWorkbench } from "../workbench/workbench-store";
import { CompiledLesson } from "./compiled-lesson";
import { useJobs } from "./jobs";
import { LESSON_PARAMETER } from "./lesson-link";
import { useManuscript } from "./manuscript";
import { SharedLesson } from "./shared-lesson";
import { useCompiled } from "./use-compiled";
import { WritingDesk } from "./writing-desk";
import "./studio.css";

/** `#/studio`: writes a lesson, or shows the one that its address holds. */
export function Studio(): ReactNode {
  const packed = useRoute(({ query }) => query.get(LESSON_PARAMETER));
  return packed === null ? <OwnLesson /> : <SharedLesson key={packed} packed={packed} />;
}

function OwnLesson(): ReactNode {
  const sdk = useSdk();
  const manuscript = useManuscript();
  const compilation = useCompiled(manuscript.markdown);
  const [isLearner, setLearner] = useState(false);
  // A snippet that is opened for editing needs the learner's editor.
  const hasOpenSnippet = useWorkbench(({ scratches }) => scratches.length > 0);
  if (hasOpenSnippet && !isLearner) setLearner(true);
  usePageTitle("Studio");
  useEffect(() => leaveStudio, []);

  function backToWriting(): void {
    resetWorkbench();
    setLearner(false);
  }

  if (!isLearner) {
    return (
      <WritingDesk
        manuscript={manuscript}
        compilation={compilation}
        onViewAsLearner={() => setLearner(true)}
      />
    );
  }
  return (
    <>
      <Notice actions={{ "Back to writing": backToWriting }}>
        This is your lesson as a learner gets it.
      </Notice>
      <CompiledLesson compilation={compilation}>
        {(lesson) => <LessonWorkspace lesson={lesson} sdk={sdk} place="studio" />}
      </CompiledLesson>
    </>
  );
}

function leaveStudio(): void {
  useJobs.getState().running?.stop();
  forgetRun();
  resetWorkbench();
}
