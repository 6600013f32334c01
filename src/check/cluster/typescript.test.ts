import { expect, test } from "vitest";
import { verdictOf } from "./testing";

/** In each of these, declarations start on line 2. */
const apacheBeam = (declarations, steps, after = "") => `import * as beam from "apache-beam";
${declarations}
await beam.createRunner().run((root) => { root.apply(beam.create([3, 1, 4, 1]))${steps}; });
${after}`;
const kio = (declarations, steps) => `import { Kio } from "kio";
${declarations}
const kio = Kio.fromArguments([]);
kio.parallelize([3, 1, 4, 1])${steps}.forEach((each) => console.log(each));
kio.execute().waitUntilDone();`;
const PRINT = ".map(console.log)";

const PROGRAMS = {
  "a module variable": [
    "shared-state next:2",
    apacheBeam(`let next = 0;`, `.map(() => next++)${PRINT}`),
  ],
  "an array that is printed afterwards": [
    "shared-state found:2",
    apacheBeam(`const found = [];`, `.map((n) => found.push(n))`, `console.log(found.length);`),
  ],
  "a field of an object literal": [
    "shared-state total:3",
    apacheBeam(
      `const fn = {
  total: 0,
  *process(n) { yield (this.total += n); } };`,
      `.apply(beam.parDo(fn))${PRINT}`,
    ),
  ],
  "a private field": [
    "shared-state #count:3",
    apacheBeam(
      `class Rank {
  #count = 0;
  *process() { yield ++this.#count; } }`,
      `.apply(beam.parDo(new Rank()))${PRINT}`,
    ),
  ],
  "a parameter that an arrow captures": [
    "shared-state seen:2",
    kio(`const once = (seen) => (n) => !seen.has(n) && !!seen.add(n);`, `.filter(once(new Set()))`),
  ],
  "a property of globalThis": [
    "shared-state rank:4",
    kio(``, `.map(() => (globalThis.rank = (globalThis.rank ?? 0) + 1))`),
  ],
  "a subtraction": ["order", kio(``, `.reduce((a, b) => a - b)`)],
  "a zero that is not neutral": ["order", kio(``, `.fold(10, (a, b) => a + b)`)],
  "a cache, and a count that nothing reads": [
    "steady",
    kio(
      `const cache = new Map(); let calls = 0;`,
      `.map((n) => (calls++, cache.get(n) ?? cache.set(n, n * n).get(n))).sum()`,
    ),
  ],
  "a class and a symbol across a shuffle": [
    "steady",
    kio(
      `const TAG = Symbol(); class Box { tag = TAG; constructor(public n) {} }`,
      `.map((n) => new Box(n)).distinct().filter((box) => box instanceof Box && box.tag === TAG).count()`,
    ),
  ],
  "the date": ["random", kio(``, `.map(() => new Date().toISOString())`)],
  "a Spark query": [
    "steady",
    `import { SparkSession, avg } from "spark";
const rows = [{ k: "a", v: 0.1 }, { k: "b", v: 0.2 }, { k: "a", v: 0.7 }];
SparkSession.builder().getOrCreate().createDataFrame(rows).groupBy("k").agg(avg("v")).show();`,
  ],
};

test.for(Object.entries(PROGRAMS))("%s", async ([, [verdict, source]]) => {
  expect(await verdictOf(source, "typescript")).toBe(verdict);
});
