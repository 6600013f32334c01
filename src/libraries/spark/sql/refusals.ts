import { unsupported, type AnalysisException } from "../errors";
import { shape, type Token } from "./tokens";

/** Patterns over the tokens' shapes, and what each is called. `$1` is the keyword that matched. */
const REFUSED: [RegExp, string][] = [
  [
    /^(ALTER|ANALYZE|CACHE|CREATE|DELETE|DESC|DESCRIBE|DROP|EXPLAIN|INSERT|MERGE)\b/,
    "$1 statements",
  ],
  [/^(RESET|SET|SHOW|TABLE|TRUNCATE|UPDATE|USE)\b/, "$1 statements"],
  [/^WITH\b/, "WITH clauses"],
  [/\b(JOIN|LATERAL VIEW|TABLESAMPLE|QUALIFY|RLIKE|REGEXP|GROUPING SETS)\b/, "$1"],
  [/\b(UNION|INTERSECT|EXCEPT|MINUS) (?:ALL|DISTINCT|SELECT|\()/, "$1"],
  [/\( SELECT\b/, "subqueries"],
  [/\) OVER\b/, "window functions (OVER)"],
  [/\b(ROLLUP|CUBE|PIVOT|UNPIVOT|TRY_CAST|EXTRACT) \(/, "$1"],
  [/\bWITH (ROLLUP|CUBE)\b/, "$1"],
  [/\b((?:SORT|CLUSTER|DISTRIBUTE) BY)\b/, "$1"],
  [/(?:^|\bFROM (?:\( )?)VALUES [(?]/, "inline tables (VALUES)"],
  [/\b(DATE|TIMESTAMP|INTERVAL) \?/, "$1 values"],
  [/^FROM\b/, "queries that start with FROM"],
  [/ \| > /, "pipe syntax (|>)"],
  [/ - > /, "lambda functions (->)"],
  [/[=<>(,] : \w/, "parameter markers (:name)"],
  [/\b(WITHIN GROUP|(?:IGNORE|RESPECT) NULLS|I?LIKE (?:ANY|SOME|ALL)|COLLATE)\b/, "$1"],
  [/\bGROUP BY \( \)/, "empty grouping sets"],
  [/\bAS ((?:VAR)?CHAR|NUMERIC) \(/, "type $1"],
  [/\? ESCAPE \?/, "ESCAPE"],
  [/ (\|(?! >)|&|\^|~|<<|>>) /, "bit operators"],
  [/ \[ /, "indexing with [ ]"],
  [/ ; ./, "scripts of several statements"],
];

export function unsupportedSql(feature: string): AnalysisException {
  return unsupported(
    feature,
    "It runs one SELECT over one table, with WHERE, GROUP BY, HAVING, ORDER BY and LIMIT. " +
      "Make tables with createOrReplaceTempView(), and change settings with spark.conf.set().",
  );
}

/** Names, all at once, the things in a query that real Spark has and this one lacks. */
export function refuseOtherSql(tokens: Token[]): void {
  const shapes = tokens.map(shape).join(" ");
  const found = REFUSED.flatMap(([pattern, name]) => {
    const match = pattern.exec(shapes);
    return match ? [name.replace("$1", match[1])] : [];
  });
  if (found.length > 0) {
    throw unsupportedSql(found.join(" and no "));
  }
}
