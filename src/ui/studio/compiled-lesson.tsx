import type { ReactNode } from "react";
import type { Lesson } from "../../course/types";
import { Failure, Pending } from "../loading/status";
import { Notice } from "../widgets/notice";
import type { Compilation } from "./use-compiled";

interface Props {
  compilation: Compilation;
  children(lesson: Lesson): ReactNode;
}

/** Shows progress, or what went wrong, until there is a lesson to show. */
export function CompiledLesson({
  compilation: { compiled, error, retry },
  children,
}: Props): ReactNode {
  if (error) return <Failure title="Could not show the lesson." error={error} onRetry={retry} />;
  if (!compiled) return <Pending what="the lesson" />;
  const [first] = compiled.lessons;
  return first ? (
    children(first.lesson)
  ) : (
    <Notice tone="danger">{compiled.problems[0]?.message}.</Notice>
  );
}
