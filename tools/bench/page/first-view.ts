import { statSync } from "node:fs";
import { join } from "node:path";
import type { Figure } from "../figure";
import { newPage, type Stage, warm } from "./stage";

/** A fair mobile line. On loopback all would arrive at once, and nothing could shift. */
const LINE = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: -1 };

interface Sightings {
  readableAt: number;
  layoutShift: number;
}

declare const sightings: Sightings;

/** Runs in the page, before its own scripts. */
function watch(): void {
  const seen: Sightings = { readableAt: 0, layoutShift: 0 };
  Object.assign(globalThis, { sightings: seen });
  new MutationObserver(() => {
    const isReadable = ["article p", ".editors [class^=token-]"].every((part) =>
      document.querySelector(part),
    );
    if (isReadable) seen.readableAt ||= performance.now();
  }).observe(document, { childList: true, subtree: true });
  new PerformanceObserver((shifts) => {
    for (const shift of shifts.getEntries()) seen.layoutShift += shift.toJSON().value;
  }).observe({ type: "layout-shift", buffered: true });
}

/** A first visit to the largest lesson. All that is asked for before it is readable counts, whole. */
export async function firstViewFigures(stage: Stage): Promise<Figure[]> {
  const size = ({ file }: { file: string }): number => statSync(join(stage.folder, file)).size;
  const [{ id, sdks }] = stage.lessons.toSorted((left, right) => size(right) - size(left));
  const page = await newPage(stage);
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", LINE);
  await page.addInitScript(watch);
  await page.goto(`${stage.site}#/lesson/${id}?sdk=${sdks[0]}`);
  await warm(page);

  const { readableAt, layoutShift, transfers } = await page.evaluate(() => ({
    ...sightings,
    transfers: performance
      .getEntries()
      .filter((entry) => entry instanceof PerformanceResourceTiming)
      .filter(({ startTime }) => startTime <= sightings.readableAt)
      .map(({ transferSize }) => transferSize),
  }));
  await page.close();
  if (readableAt === 0) throw new Error(`The lesson ${id} never showed highlighted code.`);

  return [
    {
      name: "transfer until a lesson is readable",
      value: transfers.reduce((sum, bytes) => sum + bytes) / 1000,
      unit: " KB",
      goal: { atMost: 150 },
      detail: `${transfers.length} requests, lesson ${id}`,
    },
    { name: "time until then, at 10 Mbit/s and 40 ms", value: readableAt, unit: " ms" },
    {
      name: "layout shift until all has loaded",
      value: layoutShift,
      unit: "",
      goal: { atMost: 0.001 },
    },
  ];
}
