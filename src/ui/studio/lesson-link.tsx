import type { ReactNode } from "react";
import { useOwnFiles } from "../files/own-files";
import { useSdk } from "../navigation/route";
import { packText } from "../share/codec";
import { LinkField } from "../share/link-field";

/** The part of the studio's address that holds a packed lesson. */
export const LESSON_PARAMETER = "lesson";

export function LessonLink({ markdown }: { markdown: string }): ReactNode {
  const sdk = useSdk();
  const hasData = useOwnFiles(({ files }) => files.length > 0);
  return (
    <LinkField address={() => `#/studio?sdk=${sdk}&${LESSON_PARAMETER}=${packText(markdown)}`}>
      The link itself holds the lesson, with its hints and solution; nothing is uploaded. Students
      get it beside an editor, as in a course.
      {hasData && " Data files are not in it: students add them under Files."}
    </LinkField>
  );
}
