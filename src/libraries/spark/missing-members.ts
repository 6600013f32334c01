import { unsupported } from "./errors";

/** Members that real Spark has and this one lacks, each group with what to do instead. */
type Missing = [names: string, hint: string][];

const ONE_TABLE = "It works on one table at a time. To combine two, use a Beam flavour.";
const FROM_ROWS = "Make a table with spark.createDataFrame(rows), and read it with collect().";
const PLAIN_GROUPS = "Use groupBy(…).agg(…).";

const MISSING = {
  DataFrame: [
    ["join crossJoin union unionAll unionByName intersect intersectAll", ONE_TABLE],
    ["except exceptAll subtract", ONE_TABLE],
    ["printSchema schema", "Print df.dtypes, which gives each column's name and type."],
    ["head take tail isEmpty foreach", "Use limit(n), collect(), first() or count()."],
    ["dropDuplicates", "Use distinct(), or group by the columns that should be unique."],
    ["na dropna fillna replace", "Use filter() with isNotNull(), coalesce() or when()."],
    ["toDF withColumns withColumnsRenamed", "Use withColumn() or withColumnRenamed()."],
    ["groupby rollup cube groupingSets describe summary stat", PLAIN_GROUPS],
    ["cache persist unpersist repartition coalesce", "Leave it out: it changes no row."],
    ["explain", "Run the query, and open the Graph tab."],
    ["createTempView createGlobalTempView", "Use createOrReplaceTempView()."],
    ["sample randomSplit", "Use limit(n), or Sample in a Beam flavour."],
    ["rdd toPandas write writeStream", FROM_ROWS],
  ],
  GroupedData: [["pivot", "Aggregate with when() for each value that should be a column."]],
  Column: [
    ["over", `There are no window functions. ${PLAIN_GROUPS}`],
    ["rlike", "Use like(), contains(), startsWith() or endsWith()."],
    ["substr ilike", "Write it in SQL, with expr()."],
    ["getField getItem", "Take the value apart after collect()."],
  ],
  SparkSession: [
    ["read readStream sparkContext catalog", FROM_ROWS],
    ["udf", "Use the built-in functions, or Map in a Beam flavour."],
  ],
} satisfies Record<string, Missing>;

/** Makes those members refuse by name, where JavaScript would only say "is not a function". */
export function refuseMissingMembers(prototype: object, owner: keyof typeof MISSING): void {
  for (const [names, hint] of MISSING[owner]) {
    for (const name of names.split(" ")) {
      Object.defineProperty(prototype, name, {
        get(): never {
          throw unsupported(`${owner}.${name}`, hint);
        },
      });
    }
  }
}
