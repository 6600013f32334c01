import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, it } from "vitest";
import { runAsyncProgram } from "../runner/testing";
import * as go from "../languages/go/beam";
import * as java from "../languages/java/beam";
import { Kio } from "./kio";
import * as python from "../languages/python/beam";
import * as spark from "./spark";
import * as npm from "../languages/typescript/beam";
import * as combiners from "../languages/typescript/beam/transforms/combiners";
import { combinePerKey, groupByKey } from "../languages/typescript/beam/transforms/internal";

// One suite for all flavours. Each says how it runs a pipeline, how it writes a pair, and what it
// calls each transform; what its SDK lacks, it leaves out.

const FAILS = Symbol("fails");
const applying = (transforms) =>
  Object.fromEntries(
    Object.entries(transforms).map(([name, make]) => [name, (c) => c.apply(make())]),
  );

const twice = (n) => n * 2;
const withNegative = (n) => [n, 1 - n];
const isOdd = (n) => n % 2 !== 0;
const less = (left, right) => left < right;

const JAVA = {
  run(input, transform, collect) {
    const pipeline = java.Pipeline.create();
    const source = input.length > 0 ? java.Create.of(input) : java.Create.empty();
    transform(pipeline.apply(source)).apply(java.MapElements.via(collect));
    pipeline.run();
  },
  pair: java.KV.of,
  unpair: (kv) => [kv.key, kv.value],
  transforms: applying({
    map: () => java.MapElements.via(twice),
    flatMap: () => java.FlatMapElements.via(withNegative),
    filter: () => java.Filter.by(isOdd),
    distinct: () => java.Distinct.create(),
    countPerElement: () => java.Count.perElement(),
    groupByKey: () => java.GroupByKey.create(),
    count: () => java.Count.globally(),
    sum: () => java.Sum.integersGlobally(),
    mean: () => java.Mean.globally(),
    min: () => java.Min.integersGlobally(),
    max: () => java.Max.integersGlobally(),
    top: () => java.Top.largest(2),
    countPerKey: () => java.Count.perKey(),
    sumPerKey: () => java.Sum.integersPerKey(),
    meanPerKey: () => java.Mean.perKey(),
    minPerKey: () => java.Min.integersPerKey(),
    maxPerKey: () => java.Max.integersPerKey(),
    topPerKey: () => java.Top.largestPerKey(2),
  }),
  ofNothing: {
    count: [0],
    sum: [0],
    mean: [NaN],
    min: [2 ** 31 - 1],
    max: [-(2 ** 31)],
    top: [[]],
  },
};

const PYTHON = {
  run(input, transform, collect) {
    const p = python.Pipeline();
    transform(p.apply(python.Create(input))).apply("Collect", python.Map(collect));
    p.run();
  },
  pair: python.tuple,
  unpair: ([key, value]) => [key, value],
  transforms: applying({
    map: () => python.Map(twice),
    flatMap: () => python.FlatMap(withNegative),
    filter: () => python.Filter(isOdd),
    distinct: () => python.Distinct(),
    countPerElement: () => python.combiners.Count.PerElement(),
    groupByKey: () => python.GroupByKey(),
    count: () => python.combiners.Count.Globally(),
    sum: () => python.CombineGlobally(python.sum),
    mean: () => python.combiners.Mean.Globally(),
    min: () => python.CombineGlobally(python.min),
    max: () => python.CombineGlobally(python.max),
    top: () => python.combiners.Top.Largest(2),
    countPerKey: () => python.combiners.Count.PerKey(),
    sumPerKey: () => python.CombinePerKey(python.sum),
    meanPerKey: () => python.combiners.Mean.PerKey(),
    minPerKey: () => python.CombinePerKey(python.min),
    maxPerKey: () => python.CombinePerKey(python.max),
    topPerKey: () => python.combiners.Top.LargestPerKey(2),
  }),
  ofNothing: { count: [0], sum: [0], mean: [NaN], min: FAILS, max: FAILS, top: [[]] },
};

const GO = {
  run(input, transform, collect) {
    const [p, s] = go.beam.NewPipelineWithRoot();
    const indexes = go.beam.CreateList(s, [...input.keys()]);
    const source = go.beam.ParDo(s, (index, emit) => emit(input[index]), indexes);
    const isEmitter = (part) => typeof part === "function" && !(Symbol.iterator in part);
    const receive = (...parts) => collect(parts.filter((part) => !isEmitter(part)));
    go.beam.ParDo0(s, receive, transform(s, source));
    go.beamx.Run(go.context.Background(), p);
  },
  pair: go.kv,
  // A Go function is handed a pair as two arguments, which `receive` gathers in a list.
  unpair: (parts) => parts,
  unwrap: ([element]) => element,
  transforms: {
    map: (s, c) => go.beam.ParDo(s, twice, c),
    flatMap: (s, c) => go.beam.ParDo(s, (n, emit) => withNegative(n).forEach((m) => emit(m)), c),
    filter: (s, c) => go.filter.Include(s, c, isOdd),
    distinct: go.filter.Distinct,
    countPerElement: go.stats.Count,
    groupByKey: go.beam.GroupByKey,
    count: go.stats.CountElms,
    sum: go.stats.Sum,
    mean: go.stats.Mean,
    min: go.stats.Min,
    max: go.stats.Max,
    top: (s, c) => go.top.Largest(s, c, 2, less),
    sumPerKey: go.stats.SumPerKey,
    meanPerKey: go.stats.MeanPerKey,
    minPerKey: go.stats.MinPerKey,
    maxPerKey: go.stats.MaxPerKey,
    topPerKey: (s, c) => go.top.LargestPerKey(s, c, 2, less),
  },
  ofNothing: { count: [0], sum: [], mean: [], min: [], max: [], top: [] },
};

const npmGlobally = (combiner) => (c) =>
  c.apply(npm.groupGlobally().combining((n) => n, combiner, "result")).map(({ result }) => result);

const APACHE_BEAM = {
  run: (input, transform, collect) =>
    npm.createRunner().run((root) => transform(root.apply(npm.create(input))).map(collect)),
  pair: (key, value) => ({ key, value }),
  unpair: (record) => Object.values(record),
  transforms: {
    map: (c) => c.map(twice),
    flatMap: (c) => c.flatMap(withNegative),
    sum: npmGlobally(combiners.sum),
    mean: npmGlobally(combiners.mean),
    min: npmGlobally(combiners.min),
    max: npmGlobally(combiners.max),
    ...applying({
      countPerElement: () => npm.countPerElement(),
      groupByKey: () => groupByKey(),
      count: () => npm.countGlobally(),
      countPerKey: () => combinePerKey(combiners.count),
      sumPerKey: () => combinePerKey(combiners.sum),
      meanPerKey: () => combinePerKey(combiners.mean),
      minPerKey: () => combinePerKey(combiners.min),
      maxPerKey: () => combinePerKey(combiners.max),
    }),
  },
  ofNothing: { count: [], sum: [], mean: [], min: [], max: [] },
};

const KIO = {
  run(input, transform, collect) {
    const kio = Kio.fromArguments([]);
    transform(kio.parallelize(input)).forEach(collect);
    kio.execute().waitUntilDone();
  },
  pair: JAVA.pair,
  unpair: JAVA.unpair,
  transforms: {
    map: (c) => c.map(twice),
    flatMap: (c) => c.flatMap(withNegative),
    filter: (c) => c.filter(isOdd),
    distinct: (c) => c.distinct(),
    countPerElement: (c) => c.countByValue(),
    groupByKey: (c) => c.groupByKey(),
    count: (c) => c.count(),
    sum: (c) => c.sum(),
    mean: (c) => c.mean(),
    min: (c) => c.min(),
    max: (c) => c.max(),
    top: (c) => c.top(2),
    countPerKey: (c) => c.countByKey(),
    sumPerKey: (c) => c.sumByKey(),
    meanPerKey: (c) => c.meanByKey(),
    minPerKey: (c) => c.minByKey(),
    maxPerKey: (c) => c.maxByKey(),
    topPerKey: (c) => c.topByKey(2),
  },
  ofNothing: { count: [0], sum: [0], mean: [0], min: [null], max: [null], top: [[]] },
};

const sparkGlobally = (aggregate) => (df) => df.agg(aggregate("value"));
const sparkPerKey = (aggregate) => (df) => df.groupBy("key").agg(aggregate("value"));

const SPARK = {
  run(input, transform, collect) {
    const rows = input.map((element) => (Array.isArray(element) ? element : [null, element]));
    const session = spark.SparkSession.builder().getOrCreate();
    const result = transform(session.createDataFrame(rows, "key string, value int"));
    result.collect().forEach((row) => collect(Object.values(row)));
  },
  /** A column has one type, so only some of the awkward keys fit. */
  keys: ["1", "null", null, "__proto__", "constructor", ""],
  pair: (key, value) => [key, value],
  unpair: (cells) => cells,
  unwrap: ([cell]) => cell,
  transforms: {
    map: (df) => df.select(spark.col("value").multiply(2)),
    filter: (df) => df.filter(spark.col("value").mod(2).notEqual(0)).select("value"),
    groupByKey: sparkPerKey(spark.collect_list),
    count: sparkGlobally(spark.count),
    sum: sparkGlobally(spark.sum),
    mean: sparkGlobally(spark.avg),
    min: sparkGlobally(spark.min),
    max: sparkGlobally(spark.max),
    countPerKey: sparkPerKey(spark.count),
    sumPerKey: sparkPerKey(spark.sum),
    meanPerKey: sparkPerKey(spark.avg),
    minPerKey: sparkPerKey(spark.min),
    maxPerKey: sparkPerKey(spark.max),
  },
  ofNothing: { count: [0], sum: [null], mean: [null], min: [null], max: [null] },
};

const AWKWARD_KEYS = [
  1,
  "1",
  NaN,
  null,
  "__proto__",
  [1, [2]],
  [[1], 2],
  { x: 1, y: 2 },
  { y: 2, x: 1 },
];

const sorted = (values) => [...values].sort((left, right) => left - right);
const total = (values) => values.reduce((left, right) => left + right, 0);

const ELEMENT_WISE = {
  map: (values) => values.map(twice),
  flatMap: (values) => values.flatMap(withNegative),
  filter: (values) => values.filter(isOdd),
};

const AGGREGATES = {
  count: (values) => values.length,
  sum: total,
  mean: (values) => total(values) / values.length,
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  top: (values) => sorted(values).reverse().slice(0, 2),
};

function naiveGroups(pairs) {
  const keys = pairs.map(([key]) => key);
  return keys
    .filter((key, index) => keys.findIndex((other) => isDeepStrictEqual(key, other)) === index)
    .map((key) => [
      key,
      pairs.filter(([other]) => isDeepStrictEqual(key, other)).map(([, n]) => n),
    ]);
}

function expectSameElements(actual, expected) {
  const rest = [...actual];
  for (const element of expected) {
    const index = rest.findIndex((candidate) => isDeepStrictEqual(candidate, element));
    expect(index, `${JSON.stringify(element)} in ${JSON.stringify(actual)}`).not.toBe(-1);
    rest.splice(index, 1);
  }
  expect(rest).toEqual([]);
}

/** A whole float is boxed so that it prints as `5.0`. */
const unboxed = (value) => (value instanceof Number ? Number(value) : value);

describe.each(Object.entries({ JAVA, PYTHON, GO, APACHE_BEAM, KIO, SPARK }))("%s", (_, flavour) => {
  const { transforms, pair, unpair, unwrap = (element) => element, keys = AWKWARD_KEYS } = flavour;
  const number = fc.integer({ min: -20, max: 20 });
  const numbers = fc.array(number, { minLength: 1, maxLength: 25 });
  const keyLists = fc.array(fc.constantFrom(...keys), { maxLength: 25 });
  const pairLists = fc.array(fc.tuple(fc.constantFrom(...keys), number), { maxLength: 25 });

  async function attempt(name, input, seed = 1) {
    const results = [];
    const collect = (element) => void results.push(element);
    const { problem } = await runAsyncProgram(() => flavour.run(input, transforms[name], collect), {
      seed,
    });
    return { results, problem };
  }

  /** Holds a transform, if the flavour has it, to a naive version over random inputs and seeds. */
  function agrees(name, inputs, { write = (element) => element, read, naive }) {
    if (name in transforms) {
      it(`${name} agrees with a naive version`, async () => {
        const property = fc.asyncProperty(inputs, fc.integer(), async (input, seed) => {
          const { results, problem } = await attempt(name, input.map(write), seed);
          expect(problem).toBeUndefined();
          expectSameElements(results.map(read), naive(input));
        });
        await fc.assert(property, { seed: 17, numRuns: 25 });
      });
    }
  }

  const readOne = (element) => unboxed(unwrap(element));
  const readPair = (element) => unpair(element).map(unboxed);
  const write = ([key, value]) => pair(key, value);
  const perKey = (aggregate) => (pairs) =>
    naiveGroups(pairs).map(([key, all]) => [key, aggregate(all)]);
  const ones = (input) => input.map((key) => [key, 1]);

  for (const [name, naive] of Object.entries(ELEMENT_WISE)) {
    agrees(name, numbers, { read: readOne, naive });
  }
  for (const [name, aggregate] of Object.entries(AGGREGATES)) {
    agrees(name, numbers, { read: readOne, naive: (values) => [aggregate(values)] });
    agrees(`${name}PerKey`, pairLists, { write, read: readPair, naive: perKey(aggregate) });
  }
  agrees("groupByKey", pairLists, {
    write,
    read: (element) => [unpair(element)[0], sorted(unpair(element)[1])],
    naive: perKey(sorted),
  });
  agrees("countPerElement", keyLists, { read: readPair, naive: (all) => perKey(total)(ones(all)) });
  agrees("distinct", keyLists, {
    read: readOne,
    naive: (all) => naiveGroups(ones(all)).map(([key]) => key),
  });

  it.each(Object.entries(flavour.ofNothing))(
    "%s of nothing follows its SDK",
    async (name, expected) => {
      const { results, problem } = await attempt(name, []);
      expect(problem ? FAILS : results.map(readOne)).toEqual(expected);
    },
  );
});
