import type { School } from "../../../e2e/support/school";
import { LANGUAGES, SDKS, TARGET, type Sdk } from "../../../src/languages";
import { timeRatio, type Figure } from "../figure";
import { median } from "../measure";
import { type Stage, warmSchool } from "./stage";

const LINES = 200;
const WARM_UPS = 3;
const ROUNDS = 9;
const PAUSE_MILLISECONDS = 400;

/** A program of small functions. Its last function is open at a name that has members. */
interface Sample {
  head: string;
  /** Five lines. */
  part(index: number): string;
  open: string;
  close: string;
}

const SAMPLES: Record<Sdk, Sample> = {
  typescript: {
    head: 'import * as beam from "apache-beam";\n',
    part: (n) =>
      `function f${n}(words: beam.PCollection<string>) {\n  const long = words.map((word) => word.length > ${n});\n  return long.apply(beam.countPerElement());\n}\n\n`,
    open: "function last() {\n  const kept = beam",
    close: "\n}\n",
  },
  java: {
    head: "import org.apache.beam.sdk.transforms.*;\nimport org.apache.beam.sdk.values.*;\npublic class Main {\n",
    part: (n) =>
      `static PCollection<KV<String, Long>> f${n}(PCollection<String> words) {\n  var kept = words.apply(Filter.by(word -> word.length() > ${n}));\n  return kept.apply(Count.perElement());\n}\n\n`,
    open: "public static void main(String[] args) {\n  Object kept = args",
    close: ";\n}\n}\n",
  },
  python: {
    head: "import apache_beam as beam\np = beam.Pipeline()\n",
    part: (n) =>
      `def f${n}(words):\n    kept = words | beam.Filter(lambda word: len(word) > ${n})\n    return kept | beam.combiners.Count.PerElement()\n\n\n`,
    open: "kept = p",
    close: "\n",
  },
  go: {
    head: 'package main\nimport "github.com/apache/beam/sdks/v2/go/pkg/beam"\n',
    part: (n) =>
      `func f${n}(s beam.Scope, words beam.PCollection) beam.PCollection {\n\tsizes := beam.ParDo(s, func(word string) (string, int) { return word, ${n} }, words)\n\treturn beam.GroupByKey(s, sizes)\n}\n\n`,
    open: "func main() {\n\tp := beam.NewPipeline()\n\t_ = p",
    close: "\n}\n",
  },
};

interface Times {
  completion: number;
  errors: number;
}

/** From the last key until its answer is shown, beside Monaco's TypeScript service. */
export async function editorHelpFigures(stage: Stage): Promise<Figure[]> {
  const school = await warmSchool(stage, `playground?sdk=${TARGET}`);
  const base = await timeHelp(school, TARGET);
  const figures: Figure[] = [];
  for (const sdk of SDKS.filter((each) => each !== TARGET)) {
    const { completion, errors } = await timeHelp(school, sdk);
    const { name } = LANGUAGES[sdk];
    figures.push(
      { name: `completion in ${name}`, value: completion, unit: " ms", goal: { atMost: 100 } },
      timeRatio(`completion in ${name} / TypeScript`, completion, base.completion),
      { name: `an error in ${name}`, value: errors, unit: " ms", goal: { atMost: 300 } },
      timeRatio(`an error in ${name} / TypeScript`, errors, base.errors),
    );
  }
  await school.page.close();
  return figures;
}

async function timeHelp(school: School, sdk: Sdk): Promise<Times> {
  const { page } = school;
  const { head, part, open, close } = SAMPLES[sdk];
  const parts = Array.from({ length: LINES / 5 }, (_, index) => part(index));
  await school.sdk(sdk).check();
  await school.page.waitForTimeout(PAUSE_MILLISECONDS);
  await school.write(head + parts.join("") + open + close);
  for (let step = 0; step < close.length; step++) await page.keyboard.press("ArrowLeft");

  const timeKey = async (key: string, answer: string): Promise<number> => {
    await school.editor.locator(".squiggly-error").first().waitFor({ state: "detached" });
    await page.waitForTimeout(PAUSE_MILLISECONDS);
    const watch = await page.evaluateHandle(watchFor, answer);
    await page.keyboard.press(key);
    await school.editor.locator(answer).first().waitFor();
    const time = await watch.evaluate(({ milliseconds }) => milliseconds);
    await page.keyboard.press("Escape");
    await page.keyboard.press("Backspace");
    return time;
  };
  const times: Times[] = [];
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    times.push({
      // Not the list's class `visible`, which Monaco adds 100 ms after it has shown the list.
      completion: await timeKey(".", ".suggest-widget .monaco-list-row"),
      // It makes the name one that nothing declares.
      errors: await timeKey("9", ".squiggly-error"),
    });
  }
  const measured = times.slice(WARM_UPS);
  return {
    completion: median(measured.map(({ completion }) => completion)),
    errors: median(measured.map(({ errors }) => errors)),
  };
}

/** Runs in the page. It notes how long after the next key such an element is shown. */
function watchFor(selector: string): { milliseconds: number } {
  const watch = { milliseconds: NaN };
  let start = NaN;
  addEventListener("keydown", ({ timeStamp }) => (start = timeStamp), {
    once: true,
    capture: true,
  });
  const observer = new MutationObserver(() => {
    if (!document.querySelector(selector)?.checkVisibility({ visibilityProperty: true })) return;
    observer.disconnect();
    watch.milliseconds = performance.now() - start;
  });
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  return watch;
}
