import { cpus } from "node:os";
import { Argument, Command } from "commander";
import { clusterFigures } from "./cluster";
import { measureCourseBuild } from "./course";
import { describeFigure, meetsGoal, timeRatio, type Figure } from "./figure";
import { gradingFigures } from "./grading";
import { pageFigures } from "./page";
import { releaseFigures } from "./release";
import { runnerFigures } from "./runner";

const PARTS: Record<string, () => AsyncIterable<Figure>> = {
  runner: runnerFigures,
  release: releaseFigures,
  cluster: clusterFigures,
  course: courseFigures,
  grading: gradingFigures,
  page: pageFigures,
};

await new Command("npm run bench --")
  .description("Measure speed and memory against their goals. Exits with 1 if one is missed.")
  .addArgument(new Argument("[parts...]", "only these").choices(Object.keys(PARTS)))
  .action(report)
  .parseAsync();

async function report(chosen: string[]): Promise<void> {
  console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`);
  for (const part of chosen.length > 0 ? chosen : Object.keys(PARTS)) {
    console.log(`\n${part}`);
    for await (const figure of PARTS[part]()) {
      console.log(`  ${describeFigure(figure)}`);
      if (!meetsGoal(figure)) process.exitCode = 1;
    }
  }
}

async function* courseFigures(): AsyncGenerator<Figure> {
  const { largeMilliseconds, smallMilliseconds } = await measureCourseBuild();
  const name = "building 500 lessons / 50 lessons";
  yield { ...timeRatio(name, largeMilliseconds, smallMilliseconds), goal: { atMost: 12 } };
}
