import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { LANGUAGES, SDKS, type Sdk } from "../../src/languages";
import { createNodeRuntime } from "../../src/runtime/node";
import { runToEnd } from "../../src/runtime/run-to-end";
import type { Runtime } from "../../src/runtime/types";
import { timeRatio, type Figure } from "./figure";
import { median } from "./measure";

/** The variable that names a checkout of an earlier release, with its packages installed. */
const BASELINE = "PIPESCHOOL_BASELINE";
const GOAL = { atMost: 1.1 };
const SMALL = { warmUps: 8, rounds: 21 };
const LARGE = { warmUps: 1, rounds: 7 };
/** Time for the spare worker to start, as it has between two clicks. */
const PAUSE_MILLISECONDS = 60;

/** Each turns the starter's six words into a million, in a step of the program's own. */
const TO_A_MILLION: Record<Sdk, [written: string, longer: string]> = {
  java: [
    ".apply(Count.perElement())",
    `.apply(ParDo.of(new DoFn<String, String>() {
      @ProcessElement public void more(@Element String word, OutputReceiver<String> out) {
        for (int n = 0; n < 166667; n++) out.output(word + n % 100);
      }
    })).apply(Count.perElement())`,
  ],
  python: [
    "words | ",
    "words | beam.FlatMap(lambda word: [word + str(n % 100) for n in range(166667)]) | ",
  ],
  go: [
    "stats.Count(s, words)",
    `stats.Count(s, beam.ParDo(s, func(word string, emit func(string)) {
      for n := 0; n < 166667; n++ { emit(word + string(rune('0' + n%100))) }
    }, words))`,
  ],
  typescript: [
    ".apply(beam.countPerElement())",
    `.flatMap((word) => Array.from({ length: 166667 }, (_, n) => word + (n % 100)))
     .apply(beam.countPerElement())`,
  ],
};

/** An edited program from its source to its end, mapping included, against an earlier release. */
export async function* releaseFigures(): AsyncGenerator<Figure> {
  const checkout = process.env[BASELINE];
  if (!checkout) {
    console.log(`  Not measured: set ${BASELINE} to a checkout of an earlier release.`);
    return;
  }
  const entry = pathToFileURL(join(resolve(checkout), "src/runtime/node/index.ts")).href;
  const earlier = (await import(entry)) as { createNodeRuntime(): Runtime };
  const runtimes = [createNodeRuntime(), earlier.createNodeRuntime()];
  for (const sdk of SDKS) {
    const { name, starter } = LANGUAGES[sdk];
    const large = starter.text.replace(...TO_A_MILLION[sdk]);
    if (large === starter.text) throw new Error(`The ${name} starter has changed; mend this list`);
    yield await compare(`six words in ${name}`, sdk, starter.text, runtimes, SMALL);
    yield await compare(`a million words in ${name}`, sdk, large, runtimes, LARGE);
  }
}

async function compare(
  name: string,
  language: Sdk,
  text: string,
  runtimes: Runtime[],
  { warmUps, rounds }: typeof SMALL,
): Promise<Figure> {
  const times = runtimes.map((): number[] => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    const source = `${text}\n${LANGUAGES[language].lineComment} edit ${round}\n`;
    for (const [index, runtime] of runtimes.entries()) {
      await runtime.warm(language);
      await new Promise((done) => setTimeout(done, PAUSE_MILLISECONDS));
      const start = performance.now();
      const { outcome } = await runToEnd(runtime, { source, language, seed: round });
      if (outcome.status !== "finished") throw new Error(JSON.stringify(outcome.problems));
      times[index].push(performance.now() - start);
    }
  }
  const [now, before] = times.map((each) => median(each.slice(warmUps)));
  return { ...timeRatio(`${name} / the earlier release`, now, before), goal: GOAL };
}
