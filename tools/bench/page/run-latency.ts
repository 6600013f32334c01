import type { Page } from "@playwright/test";
import type { transform } from "esbuild";
import type { School } from "../../../e2e/support/school";
import { isMapped, LANGUAGES, SDKS } from "../../../src/languages";
import { type Figure, timeRatio } from "../figure";
import { median } from "../measure";
import { FLOOR_PROGRAMS } from "./floor-programs";
import { newPage, type Stage, warm, warmSchool } from "./stage";

/** Until about then Chromium is still optimising esbuild in the background, on both pages. */
const WARM_UP_ROUNDS = 10;
const ROUNDS = 41;

/** Before each reading, so that neither side meets the type checker or the other's tidying up. */
const PAUSE_MILLISECONDS = 800;

declare const esbuild: { initialize(options: object): Promise<void>; transform: typeof transform };

/** From Run to the first line of the playground's word count, edited each time, against the floor. */
export async function runLatencyFigures(stage: Stage): Promise<Figure[]> {
  const school = await warmSchool(stage, "playground?sdk=typescript");
  const floorPage = await openFloor(stage);
  const figures: Figure[] = [];

  for (const language of SDKS) {
    const { text } = LANGUAGES[language].starter;
    const floorProgram = isMapped(language) ? FLOOR_PROGRAMS[language] : text;
    await school.sdk(language).check();
    await warm(school.page);

    const [ours, floors]: number[][] = [[], []];
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      const edited = (source: string): string => source.replace('"or"', `"or${round}"`);
      await school.write(edited(text));
      await school.page.waitForTimeout(PAUSE_MILLISECONDS);
      floors.push(await timeFloor(floorPage, edited(floorProgram)));
      await school.page.waitForTimeout(PAUSE_MILLISECONDS);
      ours.push(await timeFirstOutput(school));
    }
    const [time, floor] = [ours, floors].map((times) => median(times.slice(WARM_UP_ROUNDS)));
    figures.push({
      ...timeRatio(`Run to first output in ${LANGUAGES[language].name} / floor`, time, floor),
      goal: { atMost: language === "typescript" ? 1.5 : 2 },
    });
  }
  await Promise.all([school.page.close(), floorPage.close()]);
  return figures;
}

async function timeFirstOutput(school: School): Promise<number> {
  const milliseconds = await school.button("Run").evaluate(
    (run: HTMLElement) =>
      new Promise<number>((resolve, reject) => {
        // As for a learner, the last run's output is still there, and clearing it counts.
        const oldLine = document.querySelector(".console-line");
        const start = performance.now();
        const observer = new MutationObserver(() => {
          const problem = document.querySelector(".problem");
          const hasNewLine = !oldLine?.isConnected && document.querySelector(".console-line");
          if (!problem && !hasNewLine) return;
          observer.disconnect();
          if (problem) reject(new Error(problem.textContent));
          else resolve(performance.now() - start);
        });
        observer.observe(document, { childList: true, subtree: true });
        run.click();
      }),
  );
  await school.output();
  return milliseconds;
}

/** A page with nothing in it but esbuild. */
async function openFloor(stage: Stage): Promise<Page> {
  const page = await newPage(stage);
  await page.goto(`${stage.esbuild}package.json`);
  await page.addScriptTag({ url: "lib/browser.min.js" });
  await page.evaluate(() => esbuild.initialize({ wasmURL: "esbuild.wasm" }));
  return page;
}

/** The least that a run could take: one transform, and one reply from a worker that is new. */
function timeFloor(page: Page, typescript: string): Promise<number> {
  return page.evaluate(async (source) => {
    const start = performance.now();
    await esbuild.transform(source, { loader: "ts" });
    const worker = new Worker(URL.createObjectURL(new Blob(["postMessage(0)"])));
    await new Promise((resolve) => (worker.onmessage = resolve));
    const milliseconds = performance.now() - start;
    worker.terminate();
    return milliseconds;
  }, typescript);
}
