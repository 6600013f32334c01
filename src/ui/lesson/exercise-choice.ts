import { createContext, useMemo, useState } from "react";
import type { Sdk } from "../../languages";
import { courseKey } from "../progress/course-key";
import { isPositiveNumber } from "../storage/setting";
import { records } from "../storage/storage";

/** Which of a lesson's exercises is in the workbench. */
export interface ExerciseChoice {
  index: number;
  count: number;
  sdk: Sdk;
  /** The lesson's id, if it is one of the course's and so has ticks. */
  lesson?: string;
  choose(index: number): void;
}

/** Without one the text is only read, as in the studio's preview. */
export const ExerciseContext = createContext<ExerciseChoice | undefined>(undefined);

/** It is remembered for the next visit, and another open tab does not change it. */
export function useExerciseChoice(
  place: string,
  { count, sdk, lesson }: Omit<ExerciseChoice, "index" | "choose">,
): ExerciseChoice {
  const key = courseKey("exercise", place);
  const saved = useMemo(() => records.read(key, isPositiveNumber), [key]);
  const [chosen, setChosen] = useState<{ key: string; index: number }>();
  const wanted = chosen?.key === key ? chosen.index : saved;
  const index = wanted !== undefined && wanted < count ? wanted : 0;

  return useMemo(() => {
    function choose(next: number): void {
      setChosen({ key, index: next });
      records.write(key, isPositiveNumber, next || undefined);
    }
    return { index, count, sdk, lesson, choose };
  }, [key, index, count, sdk, lesson]);
}
