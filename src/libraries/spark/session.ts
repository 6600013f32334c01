import { host, type Host } from "../../model";
import { RuntimeConfig } from "./config";
import { DataFrame, type Views } from "./data-frame";
import { readTable, type Schema } from "./data/input";
import { AnalysisException } from "./errors";
import { refuseMissingMembers } from "./missing-members";
import { fromRange, fromTable, named, oneRow, type Relation } from "./plan/relation";
import { planQuery } from "./sql/plan";
import { parseQuery } from "./sql/query";

/** A program has one session. */
const sessions = new WeakMap<Host, SparkSession>();

/** Where DataFrames come from. Get it with `SparkSession.builder().getOrCreate()`. */
export class SparkSession {
  static {
    refuseMissingMembers(this.prototype, "SparkSession");
  }

  /** The session's settings. */
  readonly conf: RuntimeConfig = new RuntimeConfig();
  readonly #views: Views = new Map();

  /** Starts to describe the session. */
  static builder(): Builder {
    return new Builder();
  }

  /** A table of objects, or of arrays with a schema: `["name", "age"]` or `"name string, age int"`. */
  createDataFrame(rows: readonly object[], schema?: Schema): DataFrame {
    return this.#frame(fromTable(readTable(rows, schema), this.conf));
  }

  /** A table with one column, `id`, of the whole numbers up to but not including `end`. */
  range(end: number): DataFrame;
  range(start: number, end: number, step?: number): DataFrame;
  range(first: number, second?: number, step: number = 1): DataFrame {
    const [start, end] = second === undefined ? [0, first] : [first, second];
    if (![start, end, step].every(Number.isSafeInteger) || step === 0) {
      throw new AnalysisException(
        "INVALID_PARAMETER_VALUE",
        `There is no range from ${start} to ${end} in steps of ${step}.`,
        "Give whole numbers, and a step that is not 0.",
      );
    }
    return this.#frame(fromRange(start, end, step, this.conf));
  }

  /** The temporary view of this name. */
  table(name: string): DataFrame {
    return this.#frame(named(this.#view(name), name));
  }

  /** One SELECT over one temporary view, with WHERE, GROUP BY, HAVING, ORDER BY and LIMIT. */
  sql(text: string): DataFrame {
    const query = parseQuery(text);
    const { from } = query;
    const table = from
      ? named(this.#view(from.table), from.alias ?? from.table)
      : oneRow(this.conf);
    return this.#frame(planQuery(query, table));
  }

  /** Ends the session. The next `getOrCreate` gives a new one, without its views and settings. */
  stop(): void {
    sessions.delete(host());
  }

  #view(name: string): Relation {
    const view = this.#views.get(name.toLowerCase());
    if (!view) {
      const known = [...this.#views.keys()].map((each) => `\`${each}\``).join(", ");
      throw new AnalysisException(
        "TABLE_OR_VIEW_NOT_FOUND",
        `There is no table or view \`${name}\`.`,
        `${known ? `Use one of ${known}, or make` : "Make"} it with df.createOrReplaceTempView("${name}").`,
      );
    }
    return view;
  }

  #frame(relation: Relation): DataFrame {
    return new DataFrame(relation, this.#views);
  }
}

/** Gathers the settings of a session. */
class Builder {
  readonly #settings = new Map<string, string | number | boolean>();

  /** Adds a setting. */
  config(key: string, value: string | number | boolean): this {
    this.#settings.set(key, value);
    return this;
  }

  /** Names the application. */
  appName(name: string): this {
    return this.config("spark.app.name", name);
  }

  /** Says where real Spark would run. Here queries always run on Pipeschool's runner. */
  master(url: string): this {
    return this.config("spark.master", url);
  }

  /** The program's session, with these settings added. */
  getOrCreate(): SparkSession {
    const session = sessions.get(host()) ?? new SparkSession();
    sessions.set(host(), session);
    this.#settings.forEach((value, key) => session.conf.set(key, value));
    return session;
  }
}
