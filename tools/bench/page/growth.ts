import type { School } from "../../../e2e/support/school";
import type { Figure } from "../figure";
import { type Stage, warmSchool } from "./stage";

const LESSON_CHANGES = 50;
const RUNS_A_LESSON = 4;
const WARM_UP_CHANGES = 3;

/** A worker that was told to end is listed for a little longer. */
const SETTLE_MILLISECONDS = 4000;

declare const monaco: { editor: { getModels(): unknown[] } };

type Holdings = Record<"megabytes" | "workers" | "models", number>;

/** What the page holds after a long sitting, over what it held near the start. */
export async function growthFigures(stage: Stage): Promise<Figure[]> {
  const school = await warmSchool(stage, "playground?sdk=typescript");
  await study(stage, school, WARM_UP_CHANGES);
  const before = await holdings(stage, school);
  await study(stage, school, LESSON_CHANGES);
  const after = await holdings(stage, school);
  await school.page.close();

  const growth = (name: string, key: keyof Holdings, unit: string, atMost: number): Figure => ({
    name: `${name} after ${LESSON_CHANGES * RUNS_A_LESSON} runs and ${LESSON_CHANGES} lesson changes`,
    value: after[key] - before[key],
    unit,
    goal: { atMost },
    detail: [before, after].map((held) => `${Number(held[key].toFixed(1))}${unit}`).join(" to "),
  });
  return [
    growth("more heap", "megabytes", " MB", 10),
    growth("more workers", "workers", "", 0),
    growth("more editor models", "models", "", 0),
  ];
}

async function study({ lessons, site }: Stage, school: School, changes: number): Promise<void> {
  const { page } = school;
  for (let change = 0; change < changes; change++) {
    const { id, title, sdks } = lessons[change % lessons.length];
    await page.goto(`${site}#/lesson/${id}?sdk=${sdks[change % sdks.length]}`);
    await page.getByRole("heading", { level: 1, name: title, exact: true }).waitFor();
    await page.locator("[data-editor=monaco]").getByRole("textbox").focus();
    for (let run = 0; run < RUNS_A_LESSON; run++) {
      await page.keyboard.press("Enter");
      await page.keyboard.press("ControlOrMeta+Enter");
      await page.locator(".run-status[data-status=finished]").waitFor();
    }
  }
}

async function holdings({ browser }: Stage, { page }: School): Promise<Holdings> {
  await page.waitForTimeout(SETTLE_MILLISECONDS);
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { targetInfos } = await (await browser.newBrowserCDPSession()).send("Target.getTargets");
  return {
    megabytes: usedSize / 1e6,
    workers: targetInfos.filter(({ type }) => type === "worker").length,
    models: await page.evaluate(() => monaco.editor.getModels().length),
  };
}
