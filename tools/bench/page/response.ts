import type { Locator } from "@playwright/test";
import type { School } from "../../../e2e/support/school";
import { LIMITS } from "../../../src/model/limits";
import { SDKS } from "../../../src/languages";
import type { Figure } from "../figure";
import { median } from "../measure";
import { type Stage, warmSchool } from "./stage";

const SWITCHES = 20;
const FLOODS = 3;
const PAUSE_MILLISECONDS = 600;
const KEY_MILLISECONDS = 80;

declare const keystrokes: number[];

/** How soon the page paints after the learner has done something. */
export async function responseFigures(stage: Stage): Promise<Figure[]> {
  const school = await warmSchool(stage, `lesson/${stage.lessons[0].id}?sdk=typescript`);
  const [sdkSwitches, lessonSwitches]: number[][] = [[], []];
  for (let round = 0; round < SWITCHES; round++) {
    sdkSwitches.push(await timeSwitch(school.sdk(SDKS[round % SDKS.length])));
  }
  await school.sdk("python").check();
  for (let round = 0; round < SWITCHES; round++) {
    lessonSwitches.push(await timeSwitch(school.page.getByRole("link", { name: /^Next/ })));
  }
  await school.sdk("typescript").check();
  const typing = await timeKeystrokes(school);
  await school.page.close();
  return [
    paintFigure("switching SDK", sdkSwitches),
    paintFigure("switching lesson", lessonSwitches),
    paintFigure("a keystroke while 100,000 lines stream in", typing),
  ];
}

function paintFigure(action: string, times: number[]): Figure {
  const rising = times.toSorted((left, right) => left - right);
  const [typical, worst] = [median(times), rising.at(-1)!].map(Math.round);
  return {
    name: `${action}, 9 in 10`,
    value: rising[Math.ceil(times.length * 0.9) - 1],
    unit: " ms",
    goal: { atMost: 100 },
    detail: `median ${typical} ms, worst ${worst} ms of ${times.length}`,
  };
}

/** From a click until the frame with another text has been drawn. */
async function timeSwitch(control: Locator): Promise<number> {
  await control.page().waitForTimeout(PAUSE_MILLISECONDS);
  return control.evaluate(async (element: HTMLElement) => {
    const text = (): string | undefined => document.querySelector("article")?.textContent;
    const before = text();
    const start = performance.now();
    element.click();
    do await new Promise(requestAnimationFrame);
    while (text() === before);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - start;
  });
}

/** From each key's press, queueing included, until the next frame has been drawn. */
async function timeKeystrokes(school: School): Promise<number[]> {
  const { page } = school;
  await page.evaluate(() => {
    Object.assign(globalThis, { keystrokes: [] });
    addEventListener("keydown", ({ key, timeStamp }) => {
      if (key !== "x" || !document.querySelector("[data-status=running]")) return;
      requestAnimationFrame(() => setTimeout(() => keystrokes.push(performance.now() - timeStamp)));
    });
  });
  for (let round = 0; round < FLOODS; round++) {
    await school.write(
      `for (let i = 0; i < ${LIMITS.consoleLines}; i++) console.log("line", i); // `,
    );
    await page.waitForTimeout(PAUSE_MILLISECONDS);
    await page.keyboard.press("ControlOrMeta+Enter");
    do await page.keyboard.press("x", { delay: KEY_MILLISECONDS });
    while (/queued|running/.test((await school.status.getAttribute("data-status"))!));
  }
  return page.evaluate(() => keystrokes);
}
