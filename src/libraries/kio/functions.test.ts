import { describe, expect, it } from "vitest";
import { runProgram } from "../../runner/testing";
import { javaText } from "../../languages/java/stdlib/lang/text";
import { double, Duration, Kio, KV, Pair } from "./index";

const SEEDS = [1, 2, 3, 4];

function run(build, options = {}) {
  const printed = [];
  const result = runProgram(() => {
    const kio = Kio.fromArguments([]);
    const print = (element) => void printed.push(javaText(element));
    build(kio, print)?.forEach(print);
    kio.execute().waitUntilDone();
  }, options);
  return { ...result, printed: printed.sort() };
}

function expectPrinted(_name, build, expected) {
  for (const seed of SEEDS) {
    const { printed, problem, warnings } = run(build, { seed });
    expect({ printed, problem, warnings }).toEqual({ printed: expected.toSorted(), warnings: [] });
  }
}

const numbers = (kio) => kio.parallelize([3, 1, 4, 1, 5]);
const words = (kio) => kio.parallelize(["eel", "cod", "eel", "tuna"]);
const pairs = (kio) =>
  kio.parallelize([KV.of("a", 3), KV.of("b", 2), KV.of("a", 4), KV.of("a", 8)]);
const timed = (kio) => kio.parallelize([20, 5, 61]).withTimestamps((second) => second * 1000);
const timedPairs = (kio) => timed(kio).keyBy((second) => (second < 60 ? "a" : "b"));
const none = (kio) => kio.parallelize([]);
const minute = Duration.standardMinutes(1);

const add = (left, right) => left + right;
const addLength = (total, value) => total + String(value).length;
const sorted = (list) => list.toSorted();
const tagged = (list) =>
  list
    .getAll()
    .map((part, index) => part.map((n) => `${index}:${n}`))
    .reduce((all, part) => all.union(part));
const describeWindowed = (each) =>
  `${each.getValue()} ${each.getTimestamp().getMillis()} ${each.getWindow()}`;

const FIRST_MINUTE = "[1970-01-01T00:00:00.000Z..1970-01-01T00:01:00.000Z)";
const SECOND_MINUTE = "[1970-01-01T00:01:00.000Z..1970-01-01T00:02:00.000Z)";

/** The rows of Kio's functions page, in its order. */
const ROWS = [
  ["distinct", (kio) => words(kio).distinct(), ["eel", "cod", "tuna"]],
  ["filter", (kio) => numbers(kio).filter((n) => n > 3), ["4", "5"]],
  ["flatMap", (kio) => numbers(kio).flatMap((n) => (n > 3 ? [n, -n] : [])), ["4", "-4", "5", "-5"]],
  ["forEach", (kio, print) => words(kio).forEach(print), ["eel", "cod", "eel", "tuna"]],
  ["keyBy", (kio) => kio.parallelize(["eel"]).keyBy((word) => word.length), ["KV{3, eel}"]],
  ["map", (kio) => numbers(kio).map((n) => n * 2), ["6", "2", "8", "2", "10"]],
  ["partition", (kio) => tagged(numbers(kio).partition(3)), ["0:3", "1:1", "1:4", "1:1", "2:5"]],
  [
    "partitionBy",
    (kio) => tagged(words(kio).partitionBy(2, (word) => word.length)),
    ["1:eel", "1:cod", "1:eel", "0:tuna"],
  ],
  ["peek", (kio, print) => kio.parallelize([1, 2]).peek(print).sum(), ["1", "2", "3"]],
  [
    "sample",
    (kio) =>
      kio
        .generate(0, 9)
        .sample(4)
        .map((some) => new Set(some.filter((n) => n < 9)).size),
    ["4"],
  ],
  ["take", (kio) => kio.generate(0, 9).take(3).distinct().count(), ["3"]],
  ["top", (kio) => numbers(kio).top(4), ["[5, 4, 3, 1]"]],

  [
    "flatMapValues",
    (kio) => pairs(kio).flatMapValues((n) => (n < 4 ? [n, 0] : [])),
    ["KV{a, 3}", "KV{a, 0}", "KV{b, 2}", "KV{b, 0}"],
  ],
  ["keys", (kio) => pairs(kio).keys(), ["a", "a", "a", "b"]],
  [
    "mapValues",
    (kio) => pairs(kio).mapValues((n) => n + 1),
    ["KV{a, 4}", "KV{b, 3}", "KV{a, 5}", "KV{a, 9}"],
  ],
  ["swap", (kio) => pairs(kio).swap(), ["KV{3, a}", "KV{2, b}", "KV{4, a}", "KV{8, a}"]],
  ["toPair", (kio) => pairs(kio).toPair(), ["(a, 3)", "(b, 2)", "(a, 4)", "(a, 8)"]],
  ["values", (kio) => pairs(kio).values(), ["3", "2", "4", "8"]],
  ["toKV", (kio) => kio.parallelize([Pair.of("a", 1)]).toKV(), ["KV{a, 1}"]],

  [
    "and",
    (kio) => tagged(kio.parallelize([7]).and(kio.parallelize([8, 9]))),
    ["0:7", "1:8", "1:9"],
  ],
  [
    "approximateQuantiles",
    (kio) => kio.generate(0, 100).approximateQuantiles(6),
    ["[0, 19, 39, 59, 79, 99]"],
  ],
  ["aggregate", (kio) => words(kio).aggregate(0, addLength, add), ["13"]],
  ["combine", (kio) => words(kio).combine((word) => word.length, addLength, add), ["13"]],
  [
    "countApproxDistinct(maxErr)",
    (kio) =>
      kio
        .generate(0, 5000)
        .countApproxDistinct(0.1)
        .map((n) => Math.abs(n - 5000) < 1000),
    ["true"],
  ],
  ["countApproxDistinct(sampleSize)", (kio) => words(kio).countApproxDistinct(16), ["3"]],
  ["count", (kio) => words(kio).count(), ["4"]],
  ["countByValue", (kio) => words(kio).countByValue(), ["KV{eel, 2}", "KV{cod, 1}", "KV{tuna, 1}"]],
  ["fold", (kio) => numbers(kio).fold(1, (left, right) => left * right), ["60"]],
  [
    "groupBy",
    (kio) =>
      words(kio)
        .groupBy((word) => word.length)
        .mapValues(sorted),
    ["KV{3, [cod, eel, eel]}", "KV{4, [tuna]}"],
  ],
  [
    "latest",
    (kio) =>
      timed(kio)
        .map((second) => -second)
        .latest(),
    ["-61"],
  ],
  ["max", (kio) => words(kio).max(), ["tuna"]],
  ["min", (kio) => numbers(kio).min(), ["1"]],
  ["reduce", (kio) => numbers(kio).reduce(add), ["14"]],
  ["union", (kio) => kio.parallelize([1, 2]).union(kio.parallelize([2])), ["1", "2", "2"]],
  ["mean", (kio) => numbers(kio).mean(), ["2.8"]],
  ["sum", (kio) => numbers(kio).sum(), ["14"]],

  [
    "aggregateByKey",
    (kio) => pairs(kio).aggregateByKey(0, addLength, add),
    ["KV{a, 3}", "KV{b, 1}"],
  ],
  [
    "approximateQuantilesByKey",
    (kio) => pairs(kio).approximateQuantilesByKey(2),
    ["KV{a, [3, 8]}", "KV{b, [2, 2]}"],
  ],
  [
    "combineByKey",
    (kio) => pairs(kio).combineByKey(() => 1, addLength, add),
    ["KV{a, 3}", "KV{b, 1}"],
  ],
  ["countByKey", (kio) => pairs(kio).countByKey(), ["KV{a, 3}", "KV{b, 1}"]],
  ["foldByKey", (kio) => pairs(kio).foldByKey(0, add), ["KV{a, 15}", "KV{b, 2}"]],
  [
    "groupByKey",
    (kio) => pairs(kio).groupByKey().mapValues(sorted),
    ["KV{a, [3, 4, 8]}", "KV{b, [2]}"],
  ],
  [
    "groupToBatches",
    (kio) =>
      pairs(kio)
        .groupToBatches(2)
        .mapValues((batch) => batch.length),
    ["KV{a, 2}", "KV{a, 1}", "KV{b, 1}"],
  ],
  [
    "latestByKey",
    (kio) =>
      timedPairs(kio)
        .mapValues((second) => -second)
        .latestByKey(),
    ["KV{a, -20}", "KV{b, -61}"],
  ],
  ["maxByKey", (kio) => pairs(kio).maxByKey(), ["KV{a, 8}", "KV{b, 2}"]],
  ["minByKey", (kio) => pairs(kio).minByKey(), ["KV{a, 3}", "KV{b, 2}"]],
  [
    "reduceByKey",
    (kio) => pairs(kio).reduceByKey((left, right) => left * right),
    ["KV{a, 96}", "KV{b, 2}"],
  ],
  ["meanByKey", (kio) => pairs(kio).meanByKey(), ["KV{a, 5.0}", "KV{b, 2.0}"]],
  ["sumByKey", (kio) => pairs(kio).sumByKey(), ["KV{a, 15}", "KV{b, 2}"]],

  [
    "asTimestamped",
    (kio) =>
      timed(kio)
        .filter((n) => n === 5)
        .asTimestamped(),
    ["TimestampedValue(5, 1970-01-01T00:00:05.000Z)"],
  ],
  [
    "asWindowed",
    (kio) => timed(kio).withFixedWindow(minute).asWindowed().map(describeWindowed),
    [`20 20000 ${FIRST_MINUTE}`, `5 5000 ${FIRST_MINUTE}`, `61 61000 ${SECOND_MINUTE}`],
  ],
  [
    "asTimestampedValues",
    (kio) =>
      timedPairs(kio)
        .filter((kv) => kv.key === "b")
        .asTimestampedValues(),
    ["KV{b, TimestampedValue(61, 1970-01-01T00:01:01.000Z)}"],
  ],
  [
    "asWindowedValues",
    (kio) =>
      timedPairs(kio)
        .withFixedWindow(minute)
        .sumByKey()
        .asWindowedValues()
        .mapValues(describeWindowed),
    [`KV{a, 25 59999 ${FIRST_MINUTE}}`, `KV{b, 61 119999 ${SECOND_MINUTE}}`],
  ],
];

describe("the functions page", () => {
  it("has a case for each of its 53 rows, which calls that row's function", () => {
    expect(new Set(ROWS.map(([name]) => name)).size).toBe(53);
    for (const [name, build] of ROWS) {
      expect(String(build)).toContain(`.${name.replace(/\(.*/, "")}(`);
    }
  });

  it.each(ROWS)("%s gives the right value", expectPrinted);
});

describe("empty input", () => {
  it.each([
    ["count", [], ["0"]],
    ["sum", [], ["0"]],
    ["mean", [], ["0.0"]],
    ["min", [], ["null"]],
    ["max", [], ["null"]],
    ["latest", [], ["null"]],
    ["top", [2], ["[]"]],
    ["sample", [2], ["[]"]],
    ["approximateQuantiles", [3], ["[]"]],
    ["take", [2], []],
    ["reduce", [add], ["null"]],
    ["fold", [0, add], ["null"]],
    ["aggregate", [0, add, add], ["null"]],
  ])("to %s", (name, args, expected) =>
    expectPrinted(name, (kio) => none(kio)[name](...args), expected),
  );
});

describe("beyond the page", () => {
  const prices = (kio) => kio.parallelize([KV.of("b", "x"), KV.of("b", "y"), KV.of("c", "z")]);
  const stock = (kio) => pairs(kio).sumByKey();
  const matched = ["KV{b, (2, x)}", "KV{b, (2, y)}"];
  const [onlyLeft, onlyRight] = ["KV{a, (15, null)}", "KV{c, (null, z)}"];

  it.each([
    ["join", (kio) => stock(kio).join(prices(kio)), matched],
    ["leftJoin", (kio) => stock(kio).leftJoin(prices(kio)), [...matched, onlyLeft]],
    ["rightJoin", (kio) => stock(kio).rightJoin(prices(kio)), [...matched, onlyRight]],
    [
      "fullOuterJoin",
      (kio) => stock(kio).fullOuterJoin(prices(kio)),
      [...matched, onlyLeft, onlyRight],
    ],
    [
      "coGroup",
      (kio) =>
        stock(kio)
          .coGroup(prices(kio))
          .mapValues((both) => [both.first, sorted(both.second)]),
      ["KV{a, [[15], []]}", "KV{b, [[2], [x, y]]}", "KV{c, [[], [z]]}"],
    ],
    ["intersection", (kio) => numbers(kio).intersection(kio.parallelize([1, 1, 2, 3])), ["1", "3"]],
    ["subtract", (kio) => numbers(kio).subtract(kio.parallelize([3, 4])), ["1", "1", "5"]],
    ["topByKey", (kio) => pairs(kio).topByKey(2), ["KV{a, [8, 4]}", "KV{b, [2]}"]],
    [
      "sampleByKey",
      (kio) =>
        pairs(kio)
          .sampleByKey(2)
          .mapValues((some) => some.length),
      ["KV{a, 2}", "KV{b, 1}"],
    ],
    [
      "countApproxDistinctByKey",
      (kio) => pairs(kio).countApproxDistinctByKey(16),
      ["KV{a, 3}", "KV{b, 1}"],
    ],
    ["a sum of doubles", (kio) => kio.parallelize([1.5, 2.5, double(1)]).sum(), ["5.0"]],
    [
      "a negative hash code",
      (kio) => kio.parallelize([-4, "banana"]).partition(3).flatten(),
      ["-4", "banana"],
    ],
    ["count in fixed windows", (kio) => timed(kio).withFixedWindow(minute).count(), ["2", "1"]],
    ["latest in fixed windows", (kio) => timed(kio).withFixedWindow(minute).latest(), ["20", "61"]],
    [
      "distinct in fixed windows",
      (kio) =>
        timed(kio)
          .withFixedWindow(minute)
          .map(() => "x")
          .distinct(),
      ["x", "x"],
    ],
    [
      "sliding windows",
      (kio) => timed(kio).withSlidingWindow(minute, Duration.standardSeconds(30)).sum(),
      ["25", "25", "61", "61"],
    ],
    [
      "sessions",
      (kio) => timed(kio).withSessionWindow(Duration.standardSeconds(30)).sum(),
      ["25", "61"],
    ],
    [
      "back to one window",
      (kio) => timed(kio).withFixedWindow(minute).count().withGlobalWindow().reduce(add),
      ["3"],
    ],
  ])("%s gives the right value", expectPrinted);

  it("reads and writes text", () => {
    const { files } = run(
      (kio) => kio.read().text("in.txt").countByValue().write().text("out", { suffix: ".txt" }),
      { files: { "in.txt": "eel\neel\n" } },
    );
    expect(files).toEqual({ "out-00000-of-00001.txt": "KV{eel, 2}\n" });
  });

  class Basket {
    items = [];
  }

  it.each([
    ["an array", [], (list) => list],
    ["an object", {}, (object) => (object.items ??= [])],
    ["an instance", new Basket(), (basket) => basket instanceof Basket && basket.items],
    ["a map", new Map([["items", []]]), (map) => map.get("items")],
    ["a pair", Pair.of([], double(0)), (pair) => pair.first],
  ])("gives each key and bundle its own copy of a zero that is %s", (name, zero, itemsOf) => {
    const addTo = (result, ...items) => {
      itemsOf(result).push(...items);
      return result;
    };
    const build = (kio) =>
      pairs(kio)
        .aggregateByKey(zero, addTo, (left, right) => addTo(left, ...itemsOf(right)))
        .mapValues((result) => sorted(itemsOf(result)));
    expectPrinted(name, build, ["KV{a, [3, 4, 8]}", "KV{b, [2]}"]);
  });

  it("adds a zero that is not neutral once for each bundle", () => {
    const fold = (seed) => run((kio) => kio.generate(0, 40).fold(1000, add), { seed }).printed[0];
    const bundles = Array.from({ length: 12 }, (_, seed) => (Number(fold(seed)) - 780) / 1000);
    expect(bundles.every((count) => Number.isInteger(count) && count >= 2)).toBe(true);
    expect(new Set(bundles).size).toBeGreaterThan(1);
  });
});

describe("mistakes", () => {
  it.each([
    [
      "reduce",
      (kio) => timed(kio).withFixedWindow(minute).reduce(add),
      /cannot do in fixed windows/,
    ],
    ["countByKey", (kio) => words(kio).countByKey(), /needs key-value pairs/],
    ["toKV", (kio) => words(kio).toKV(), /needs Pair elements/],
    ["sum", (kio) => words(kio).sum(), /adds up numbers/],
    ["flatMap", (kio) => words(kio).flatMap((word) => word), /returned a string/],
    ["peek", (kio) => words(kio).peek(async () => {}), /async function/],
    [
      "partitionBy",
      (kio) =>
        numbers(kio)
          .partitionBy(2, () => -1)
          .flatten(),
      /returned -1/,
    ],
    ["countApproxDistinct", (kio) => words(kio).countApproxDistinct(8), /sample size cannot be 8/],
    ["union", (kio) => words(kio).union(["eel"]), /needs another PCollection/],
    ["parallelize", (kio) => kio.parallelize("eel", "cod"), /needs a list/],
  ])("names the step %s, and says what to do", (name, build, message) => {
    const { problem } = run(build);
    expect(problem).toMatchObject({
      message: expect.stringMatching(message),
      hint: expect.any(String),
      step: { name },
    });
  });

  it.each(
    (
      "map flatMap filter forEach peek keyBy partitionBy mapValues flatMapValues groupBy reduce " +
      "fold aggregate combine reduceByKey foldByKey aggregateByKey combineByKey withTimestamps"
    ).split(" "),
  )("says that %s needs a function", (name) => {
    expect(run((kio) => pairs(kio)[name](2)).problem).toMatchObject({
      message: expect.stringMatching(/needs a function, but was given (2|none)/),
      step: { name },
    });
  });
});
