import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runProgram } from "../../runner/testing";
import { avg, col, collect_list, collect_set, count, countDistinct, lit, max, min } from "./index";
import { SparkException, SparkSession, sum, when } from "./index";
import "./sql/install";
import { mayUseSql } from "./sql/library";

// Agreement with real PySpark is tested in tools/conformance/spark.

function run(program, seed = 1) {
  let value;
  const result = runProgram(
    () => {
      const spark = SparkSession.builder().getOrCreate();
      const table = spark.createDataFrame([
        { a: 1, b: "x" },
        { a: 2, b: null },
      ]);
      table.createOrReplaceTempView("t");
      value = program(spark, table);
    },
    { seed },
  );
  return { ...result, value };
}

describe("aggregates", () => {
  const key = fc.constantFrom("1", "__proto__", "NULL", "", null);
  const rows = fc.array(fc.tuple(key, fc.option(fc.integer({ min: -9, max: 9 }))), {
    maxLength: 40,
  });

  function naive(group) {
    const present = group.filter((value) => value !== null).sort();
    const total = present.reduce((left, right) => left + right, 0);
    const some = (value) => (present.length > 0 ? value : null);
    const different = [...new Set(present)];
    return [
      [group.length, present.length, different.length],
      [total, total / present.length, Math.min(...present), Math.max(...present)].map(some),
      [present, different],
    ].flat();
  }

  it("agree with array versions for any rows and seed", () => {
    const all = [
      count("*"),
      ...[count, countDistinct, sum, avg, min, max, collect_list, collect_set].map((f) => f("v")),
    ];
    const property = fc.property(rows, fc.nat(), (data, seed) => {
      const { value } = run(
        (spark) =>
          spark
            .createDataFrame(data, "k string, v int")
            .groupBy("k")
            .agg(...all)
            .collect(),
        seed,
      );
      const actual = value.map((row) =>
        Object.values(row).map((cell) => (Array.isArray(cell) ? cell.sort() : cell)),
      );
      const expected = [...new Set(data.map(([k]) => k))].map((k) => [
        k,
        ...naive(data.filter((row) => row[0] === k).map((row) => row[1])),
      ]);
      expect(new Set(actual)).toEqual(new Set(expected));
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it("count in each bundle, and merge the partial counts after the shuffle", () => {
    const { events } = run((spark) => spark.range(12).agg(count("*")).collect());
    const [merge] = events.find(({ type }) => type === "trace").trace.groups[0].merges;
    const partials = merge.partials.map((text) => JSON.parse(text)[0]);
    expect(partials.length).toBeGreaterThan(1);
    expect(partials.reduce((left, right) => left + right)).toBe(12);
    expect(merge.merged).toBe("[12]");
  });

  it("give groups in an order that changes with the seed, unless they are sorted", () => {
    const orders = (finish) =>
      new Set(
        [1, 2, 3, 4, 5, 6].map((seed) =>
          JSON.stringify(
            run((spark) => finish(spark.range(6).groupBy("id").count()).collect(), seed).value,
          ),
        ),
      );
    expect(orders((groups) => groups).size).toBeGreaterThan(1);
    expect(orders((groups) => groups.orderBy("id")).size).toBe(1);
  });
});

describe("createDataFrame", () => {
  it("infers types, and gives back what it was given", () => {
    const rows = [
      { n: 1, x: 1, big: 2n ** 60n, tags: ["a"], at: { z: true }, ["__proto__"]: "p" },
      { n: null, x: 1.5, big: null, tags: [], at: null, ["__proto__"]: null },
    ];
    const { value } = run((spark) => [
      spark.createDataFrame(rows).dtypes,
      spark.createDataFrame(rows).collect(),
    ]);
    expect(value[0].map(([, type]) => type)).toEqual([
      "bigint",
      "double",
      "bigint",
      "array<string>",
      "struct<z:boolean>",
      "string",
    ]);
    expect(value[1]).toEqual(rows);
  });

  it("reads a missing field as null", () => {
    const { value } = run((spark) =>
      spark.createDataFrame([{ a: 1 }, { constructor: 2 }]).collect(),
    );
    expect(value.map(Object.values)).toEqual([
      [1, null],
      [null, 2],
    ]);
  });
});

it("shows the views each row with the names of its columns", () => {
  const { events } = run((_, table) => table.collect());
  expect(JSON.stringify(events.find(({ type }) => type === "trace"))).toContain("Row(a=2, b=NULL)");
});

describe("a session", () => {
  it("is shared by getOrCreate, with the builder's settings, until it is stopped", () => {
    const { value } = run((spark) => {
      const again = SparkSession.builder()
        .config("spark.sql.legacy.allowParameterlessCount", true)
        .getOrCreate();
      const counted = again.sql("SELECT count() AS n FROM t").first();
      spark.stop();
      return [again === spark, counted, SparkSession.builder().getOrCreate() === spark];
    });
    expect(value).toEqual([true, { n: 0 }, false]);
  });
});

describe("mistakes", () => {
  it.each([
    [(spark) => spark.createDataFrame([]), /CANNOT_INFER_EMPTY_SCHEMA/],
    [(spark) => spark.createDataFrame([1, 2]), /an array of rows/],
    [(spark) => spark.createDataFrame([{ a: 1 }, { a: "1" }]), /`a` holds both 1 and '1'/],
    [(spark) => spark.createDataFrame([{ a: new Date(0) }]), /no type for 1970/],
    [(spark) => spark.createDataFrame([[1]], ["a", "b"]), /LENGTH_MISMATCH/],
    [(spark) => spark.createDataFrame([[1.5]], "a int"), /`a` is int, and cannot hold 1.5/],
    [(spark) => spark.createDataFrame([[1]], "a date"), /no type "date"/],
    [(spark) => spark.range(0, 5, 0), /no range/],
    [(spark) => spark.conf.set("spark.sql.ansi.enabled", false), /ANSI/],
    [(_, table) => table.filter(col("a") > 1), /operators cannot be used on the column a/],
    [(_, table) => table.filter(col("a") === lit(1)), /this is boolean/],
    [(_, table) => table.filter("a > 1 ORDER BY a"), /One expression is needed/],
    [
      (_, table) => table.select(when(lit(true), 1).otherwise(2).otherwise(3)),
      /only follow a when/,
    ],
    [(_, table) => table.groupBy("a").max("b"), /only columns of numbers, and `b`/],
    [(_, table) => table.limit(1.5), /cannot be 1.5/],
    [(_, table) => table.join(table, "a"), /has no DataFrame.join\./],
    [(_, table) => table.groupBy("a").pivot("b"), /has no GroupedData.pivot\./],
    [() => sum("a").over(), /has no Column.over\./],
    [(spark) => spark.read.csv("a.csv"), /has no SparkSession.read\./],
  ])("are explained: %s", (program, message) => {
    expect(run(program).problem).toMatchObject({
      message: expect.stringMatching(message),
      hint: expect.any(String),
    });
  });
});

describe("SQL", () => {
  it.each([
    ["SELECT * FROM t LEFT JOIN t u ON t.a = u.a", "JOIN"],
    ["SELECT * FROM t, t", "JOIN"],
    ["SELECT a FROM t UNION ALL SELECT a FROM t", "UNION"],
    ["SELECT a FROM t WHERE a IN (SELECT 1)", "subqueries"],
    ["WITH u AS (SELECT 1) SELECT * FROM u", "WITH clauses and no subqueries"],
    ["SELECT sum(a) OVER (ORDER BY a) FROM t", "window functions (OVER)"],
    ["SELECT a FROM t GROUP BY ROLLUP(a)", "ROLLUP"],
    ["SELECT * FROM VALUES (1), (2)", "inline tables (VALUES)"],
    ["SELECT DATE '2031-01-01'", "DATE values"],
    ["insert into t values (1)", "INSERT statements"],
    ["SELECT 1; SELECT 2", "scripts of several statements"],
    ["FROM t SELECT a", "queries that start with FROM"],
    ["SELECT a FROM t |> WHERE a > 1", "pipe syntax (|>)."],
    ["SELECT transform(a, x -> x + 1) FROM t", "lambda functions"],
    ["SELECT a FROM t WHERE a = :wanted", "parameter markers"],
    ["SELECT collect_list(a) IGNORE NULLS FROM t", "IGNORE NULLS"],
    ["SELECT a FROM t WHERE b LIKE ANY ('x', 'y')", "LIKE ANY"],
    ["SELECT count(*) FROM t GROUP BY ()", "empty grouping sets"],
    ["SELECT CAST(a AS VARCHAR(3)) FROM t", "type VARCHAR"],
    ["SELECT a * 12 AS months, months + 1 FROM t", "lateral aliases"],
    ["SELECT a FROM t LIMIT 1 + 1", "LIMIT or OFFSET but a whole number"],
    ["SELECT stddev(a) FROM t", "function `stddev`"],
    [`SELECT ${"(".repeat(201)}1${")".repeat(201)}`, "room for brackets"],
  ])("is refused by name: %s", (sql, name) => {
    expect(run((spark) => spark.sql(sql)).problem.message).toContain(`has no ${name}`);
  });

  it("points at the token that cannot be read", () => {
    const { problem } = run((spark) => spark.sql("SELECT a+\n  FROM t"));
    expect(problem.message).toContain("at FROM (character 13)");
  });

  it("keeps any text as text, and any quoted name as a name", () => {
    const text = fc.oneof(
      fc.string({ unit: "grapheme" }),
      fc.constantFrom("JOIN", "'; --", "/*", "t0", "``"),
    );
    const property = fc.property(text, text, (content, name) => {
      const sql = `SELECT '${content.replace(/['\\]/g, "\\$&")}' AS \`${name.replaceAll("`", "``")}\``;
      expect(run((spark) => spark.sql(sql).collect()).value).toEqual([{ [name]: content }]);
    });
    fc.assert(property, { seed: 5, numRuns: 60 });
  });

  it("answers any run of tokens with rows or with an error of its own", () => {
    const words =
      "a b t 1 2.5 'x' NULL * , ( ) ( ) + - = . :: AS count sum " +
      "CAST CASE WHEN THEN END IN NOT IS DISTINCT ALL FROM WHERE HAVING LIMIT FILTER";
    const token = fc.constantFrom(
      ...words.split(" "),
      "GROUP BY",
      "ORDER BY",
      "GROUP BY ALL",
      "t.*",
    );
    const start = fc.constantFrom("SELECT", "SELECT a FROM t", "SELECT count(*) FROM t GROUP BY");
    const property = fc.property(start, fc.array(token, { maxLength: 5 }), (head, tail) => {
      const { value } = run((spark) => {
        try {
          return spark.sql([head, ...tail].join(" ")).collect();
        } catch (error) {
          return error;
        }
      });
      expect(Array.isArray(value) || value instanceof SparkException, String(value)).toBe(true);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });

  it("needs its parser only in a program that may hold SQL text", () => {
    expect(
      ['spark.sql("…")', 'df.filter("a > 1")', "df.where(text)", "expr(text)"].every(mayUseSql),
    ).toBe(true);
    expect(mayUseSql('df.filter(col("a").gt(1)).groupBy("a").count()')).toBe(false);
  });
});
