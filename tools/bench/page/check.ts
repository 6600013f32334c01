import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { School } from "../../../e2e/support/school";
import type { Lesson } from "../../../src/course/types";
import type { Figure } from "../figure";
import { median } from "../measure";
import { type Stage, warmSchool } from "./stage";

const SDK = "python";
/** A list, a file, two inputs, a stream, a test, and the longest program of the course. */
const LESSONS = ["min-and-max", "csv", "co-group-by-key", "watermarks", "testing", "rush-hour"];
const PAUSE_MILLISECONDS = 1000;

/** The first Check of an exercise, on a page that has checked another: nothing is remembered. */
export async function checkFigures(stage: Stage): Promise<Figure[]> {
  const school = await warmSchool(stage, "lesson/sum?sdk=typescript");
  await school.sdk(SDK).check();
  await timeCheck(school);

  const times = { solution: [] as number[], starter: [] as number[] };
  for (const role of ["solution", "starter"] as const) {
    for (const { id, title, file } of stage.lessons.filter(({ id }) => LESSONS.includes(id))) {
      const lesson = JSON.parse(readFileSync(join(stage.folder, file), "utf8")) as Lesson;
      await school.page.evaluate((hash) => (location.hash = hash), `#/lesson/${id}?sdk=${SDK}`);
      await school.page.getByRole("heading", { name: title, level: 1 }).waitFor();
      await school.page.waitForTimeout(PAUSE_MILLISECONDS);
      await school.write(lesson.views[SDK]!.exercises[0][role]!.text);
      times[role].push(await timeCheck(school));
      const isSolved = (await school.verdict.textContent()) === "Solved";
      if (isSolved !== (role === "solution"))
        throw new Error(`Check misjudges the ${role} of ${id}`);
    }
  }
  await school.page.close();
  return [figureOf("a right answer", times.solution), figureOf("a wrong answer", times.starter)];
}

function figureOf(answer: string, times: number[]): Figure {
  return {
    name: `a warm Check of ${answer}, the slowest`,
    value: Math.max(...times),
    unit: " ms",
    goal: { atMost: 1500 },
    detail: `median ${Math.round(median(times))} ms of ${times.length}`,
  };
}

/** From the click until a new verdict is in the page. */
async function timeCheck(school: School): Promise<number> {
  await school.page.waitForTimeout(PAUSE_MILLISECONDS);
  return school.button("Check").evaluate(async (button: HTMLElement) => {
    const start = performance.now();
    button.click();
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector(".verdict"));
    return performance.now() - start;
  });
}
