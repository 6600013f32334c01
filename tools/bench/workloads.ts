// The programs that the runner benchmark times. Every contender starts from the same lines of
// text, and hands each result to `tally`, so that their answers can be compared.

export const WORKLOADS = ["word count", "sum per key", "GroupByKey"] as const;
export type Workload = (typeof WORKLOADS)[number];

export interface Contender {
  imports: string;
  bodies: Record<Workload, string>;
  /** Puts a body into a pipeline and runs it. */
  frame(body: string): string;
}

export const PLAIN_LOOP: Contender = {
  imports: "",
  bodies: {
    "word count": `
      for (const line of lines)
        for (const word of line.split(" ")) results.set(word, (results.get(word) ?? 0) + 1);
      for (const [word, count] of results) tally(word, count);`,
    "sum per key": `
      for (const line of lines)
        for (const word of line.split(" ")) results.set(word, (results.get(word) ?? 0) + word.length);
      for (const [word, sum] of results) tally(word, sum);`,
    GroupByKey: `
      for (const line of lines)
        for (const word of line.split(" ")) {
          const group = results.get(word);
          if (group) group.push(word.length);
          else results.set(word, [word.length]);
        }
      for (const [word, group] of results) tally(word, group.length);`,
  },
  frame: (body) => `const results = new Map(); ${body}`,
};

/**
 * The same file runs on the npm package and on Pipeschool. That package copies the variables that
 * a function captures, so here the pipeline sums and prints the checksum itself.
 */
export const APACHE_BEAM: Contender = {
  imports: `
    import * as beam from "apache-beam";
    import * as combiners from "apache-beam/transforms/combiners";
    import { combinePerKey, groupByKey } from "apache-beam/transforms/internal";`,
  bodies: {
    "word count": `
      words.apply(beam.countPerElement()).map(({ element, count }) => element.length * count)`,
    "sum per key": `
      words.map((word) => ({ key: word, value: word.length }))
        .apply(combinePerKey(combiners.sum))
        .map(({ key, value }) => key.length * value)`,
    GroupByKey: `
      words.map((word) => ({ key: word, value: word.length }))
        .apply(groupByKey())
        .map(({ key, value }) => key.length * value.length)`,
  },
  frame: (body) => `
    await beam.createRunner({ runner: "direct" }).run((root) => {
      const words = root.apply(beam.create(lines)).flatMap((line) => line.split(" "));
      ${body}
        .apply(beam.groupGlobally().combining((amount) => amount, combiners.sum, "checksum"))
        .map(({ checksum }) => console.log(JSON.stringify({ checksum })));
    });`,
};

const JAVA: Contender = {
  imports: `
    import { Count, Create, FlatMapElements, GroupByKey, KV, MapElements, Pipeline, Sum } from "beam/java";`,
  bodies: {
    "word count": `
      words.apply(Count.perElement()).apply(MapElements.via((kv) => tally(kv.key, kv.value)));`,
    "sum per key": `
      words.apply(MapElements.via((word) => KV.of(word, word.length)))
        .apply(Sum.integersPerKey())
        .apply(MapElements.via((kv) => tally(kv.key, kv.value)));`,
    GroupByKey: `
      words.apply(MapElements.via((word) => KV.of(word, word.length)))
        .apply(GroupByKey.create())
        .apply(MapElements.via((kv) => tally(kv.key, kv.value.length)));`,
  },
  frame: (body) => `
    const pipeline = Pipeline.create();
    const words = pipeline.apply(Create.of(lines)).apply(FlatMapElements.via((line) => line.split(" ")));
    ${body}
    pipeline.run();`,
};

const PYTHON: Contender = {
  imports: `import beam, { sum, tuple } from "beam/python";`,
  bodies: {
    "word count": `
      words.apply(beam.combiners.Count.PerElement()).apply(beam.MapTuple(tally));`,
    "sum per key": `
      words.apply(beam.Map((word) => tuple(word, word.length)))
        .apply(beam.CombinePerKey(sum))
        .apply(beam.MapTuple(tally));`,
    GroupByKey: `
      words.apply(beam.Map((word) => tuple(word, word.length)))
        .apply(beam.GroupByKey())
        .apply(beam.MapTuple((word, group) => tally(word, group.length)));`,
  },
  frame: (body) => `
    const p = beam.Pipeline();
    const words = p.apply(beam.Create(lines)).apply(beam.FlatMap((line) => line.split(" ")));
    ${body}
    p.run();`,
};

const GO: Contender = {
  imports: `import { beam, beamx, context, kv, stats } from "beam/go";`,
  bodies: {
    "word count": `beam.ParDo0(s, tally, stats.Count(s, words));`,
    "sum per key": `
      beam.ParDo0(s, tally, stats.SumPerKey(s, beam.ParDo(s, (word) => kv(word, word.length), words)));`,
    GroupByKey: `
      const groups = beam.GroupByKey(s, beam.ParDo(s, (word) => kv(word, word.length), words));
      beam.ParDo0(s, (word, values) => tally(word, [...values].length), groups);`,
  },
  frame: (body) => `
    const [p, s] = beam.NewPipelineWithRoot();
    const split = (line, emit) => { for (const word of line.split(" ")) emit(word); };
    const words = beam.ParDo(s, split, beam.CreateList(s, lines));
    ${body}
    beamx.Run(context.Background(), p);`,
};

export const FLAVOURS: Record<string, Contender> = {
  "apache-beam": APACHE_BEAM,
  "beam/java": JAVA,
  "beam/python": PYTHON,
  "beam/go": GO,
};

/** Wraps code so that it prints how long it took, and a checksum of its results. */
export function timed(imports: string, preparation: string, work: string): string {
  return `${imports}
    ${preparation}
    let tallied = 0;
    function tally(key, amount) { tallied += key.length * amount; }
    const started = performance.now();
    ${work}
    console.log(JSON.stringify({ milliseconds: performance.now() - started, checksum: tallied }));`;
}

/** Lines of 100 words from a vocabulary of 20,000, a few of them common and most rare. */
export function wordsProgram(contender: Contender, workload: Workload, words: number): string {
  const preparation = `
    let state = 1;
    function nextWord() {
      state = (state * 48271) % 2147483647;
      return "w" + Math.floor(20000 ** (state / 2147483647)).toString(36);
    }
    const lines = Array.from({ length: ${words / 100} }, () => Array.from({ length: 100 }, nextWord).join(" "));`;
  return timed(contender.imports, preparation, contender.frame(contender.bodies[workload]));
}

/** Elements a second apart on average for each of 10,000 keys, in sessions with a gap of 2 s. */
export function sessionsProgram(elements: number): string {
  const imports = `
    import { Count, Duration, GenerateSequence, Instant, KV, MapElements, Pipeline, Sessions, Window, WithTimestamps } from "beam/java";`;
  const work = `
    const pipeline = Pipeline.create();
    pipeline.apply(GenerateSequence.from(0).to(${elements}))
      .apply(WithTimestamps.of((n) => Instant.ofEpochMilli(Math.floor(n / 10 + Math.random() * 5000))))
      .apply(MapElements.via((n) => KV.of("user" + (n % 10000), 1)))
      .apply(Window.into(Sessions.withGapDuration(Duration.standardSeconds(2))))
      .apply(Count.perKey())
      .apply(MapElements.via((kv) => tally("-", kv.value)));
    pipeline.run();`;
  return timed(imports, "", work);
}

export function globalCountProgram(elements: number): string {
  const imports = `import { Count, GenerateSequence, MapElements, Pipeline } from "beam/java";`;
  const work = `
    const pipeline = Pipeline.create();
    pipeline.apply(GenerateSequence.from(0).to(${elements}))
      .apply(MapElements.via((n) => ({ n })))
      .apply(Count.globally())
      .apply(MapElements.via((count) => tally("-", count)));
    pipeline.run();`;
  return timed(imports, "", work);
}
