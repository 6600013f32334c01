import { readFileSync } from "node:fs";
import { z } from "zod";
import * as sparkModule from "../../../src/libraries/spark";
import "../../../src/libraries/spark/sql/install";
import { runProgram } from "../../../src/runner/testing";
import { tables, type Query } from "./queries";

export const RECORD_FILE = new URL("answers.json", import.meta.url);

const HEADER_LINES = 3;

const answerSchema = z.union([
  z.strictObject({ error: z.string() }),
  z.strictObject({
    dtypes: z.array(z.tuple([z.string(), z.string()])),
    rows: z.array(z.array(z.unknown())),
    shown: z.string(),
  }),
]);

/** What PySpark answered, by query. */
export const recordSchema = z.strictObject({
  version: z.literal(1),
  pyspark: z.string(),
  answers: z.record(z.string(), answerSchema),
});

export type Answer = z.infer<typeof answerSchema>;

export function recordedAnswers(): Record<string, Answer> {
  return recordSchema.parse(JSON.parse(readFileSync(RECORD_FILE, "utf8"))).answers;
}

export function answerHere(query: Query, seed: number): Answer {
  let result = { dtypes: [] as [string, string][], rows: [] as unknown[][] };
  const { lines, problem } = runProgram(
    () => {
      const frame = toFrame(query);
      frame.show(...(query.show as [number?, (number | boolean)?]));
      result = {
        dtypes: frame.dtypes,
        rows: frame.collect().map((row) => frame.columns.map((name) => plain(row[name]))),
      };
    },
    { seed },
  );
  if (problem) {
    return { error: /\[([\w.]+)\]/.exec(problem.message)?.[1] ?? problem.message };
  }
  return { ...result, shown: lines.map((line) => `${line}\n`).join("") };
}

/** An answer without what Spark leaves open, or what a row as an object cannot hold. */
export function comparable(answer: Answer, { query }: Query): unknown {
  if ("error" in answer) {
    return answer;
  }
  const names = answer.dtypes.map(([name]) => name);
  const rows = answer.rows.map((row) =>
    JSON.stringify(names.map((name) => row[names.lastIndexOf(name)])),
  );
  const shown = answer.shown.split("\n");
  if (/GROUP BY|DISTINCT|groupBy|distinct\(/.test(query) && !/ORDER BY|orderBy/.test(query)) {
    rows.sort();
    shown.splice(HEADER_LINES, 0, ...shown.splice(HEADER_LINES, rows.length).sort());
  }
  return { dtypes: answer.dtypes, rows, shown };
}

function toFrame({ kind, query, conf }: Query): sparkModule.DataFrame {
  const spark = sparkModule.SparkSession.builder().getOrCreate();
  const names: Record<string, unknown> = { ...sparkModule, spark };
  for (const [name, { rows, schema }] of Object.entries(tables)) {
    const frame = spark.createDataFrame(rows, schema);
    frame.createOrReplaceTempView(name);
    names[name] = frame;
  }
  Object.entries(conf).forEach(([key, value]) => spark.conf.set(key, value));
  return kind === "sql"
    ? spark.sql(query)
    : new Function(...Object.keys(names), `return ${query}`)(...Object.values(names));
}

/** A cell as `answer.py` writes it. */
function plain(cell: sparkModule.Cell): unknown {
  if (typeof cell === "object" && cell !== null) {
    return Object.values(cell).map(plain);
  }
  const needsText = typeof cell === "number" ? !Number.isFinite(cell) : typeof cell === "bigint";
  return needsText ? String(cell) : cell;
}
