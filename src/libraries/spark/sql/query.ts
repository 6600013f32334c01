import type * as Sql from "pgsql-ast-parser";
import { AnalysisException, SparkException } from "../errors";
import { sortOrder, type Expression, type SortOrder } from "../expressions/expression";
import { SQL_LIBRARY, type SqlLibraryHolder } from "./library";
import { refuseOtherSql, unsupportedSql } from "./refusals";
import { ALL_KEYS, NO_KEYS, respell } from "./respell";
import { shape, syntaxError, tokenize, type Token } from "./tokens";
import { Translator } from "./translator";

/** One SELECT over at most one table. */
export interface Query {
  distinct: boolean;
  items: Expression[];
  from?: { table: string; alias?: string };
  where?: Expression;
  groupBy?: Expression[] | "all";
  having?: Expression;
  orderBy: SortOrder[];
  limit?: Expression;
  offset?: Expression;
}

const SELECT: Token = { kind: "word", text: "SELECT", offset: 0 };

export function parseQuery(sql: string): Query {
  return readQuery(tokenize(sql));
}

/** One expression, with or without an alias. */
export function parseExpression(sql: string): Expression {
  const tokens = tokenize(sql);
  const { items, distinct, orderBy, ...clauses } = readQuery([SELECT, ...tokens]);
  if (items.length > 1 || distinct || orderBy.length > 0 || Object.values(clauses).some(Boolean)) {
    throw new SparkException(
      "PARSE_SYNTAX_ERROR",
      `One expression is needed here, and "${sql}" is more than that.`,
      "Give each expression apart, or run the whole query with spark.sql().",
    );
  }
  return items[0];
}

function readQuery(tokens: Token[]): Query {
  const select = readSelect(tokens);
  const translator = new Translator(tokens);
  const optional = (node?: Sql.Expr | null): Expression | undefined =>
    node ? translator.expression(node) : undefined;
  return {
    distinct: select.distinct === "distinct",
    items: select.columns!.map((column) => translator.selected(column)),
    from: select.from?.length ? readFrom(select.from, translator) : undefined,
    where: optional(select.where),
    groupBy: select.groupBy ? readGroupBy(select.groupBy, translator) : undefined,
    having: optional(select.having),
    orderBy: (select.orderBy ?? []).map(({ by, order, nulls }) =>
      sortOrder(
        markerOf(by) === ALL_KEYS ? { kind: "star" } : translator.expression(by),
        order === "DESC",
        nulls ? nulls === "FIRST" : undefined,
      ),
    ),
    limit: optional(select.limit?.limit),
    offset: optional(select.limit?.offset),
  };
}

function readSelect(tokens: Token[]): Sql.SelectFromStatement {
  refuseOtherSql(tokens);
  if (tokens.length === 0 || shape(tokens[0]) !== "SELECT") {
    throw syntaxError(tokens[0]);
  }
  if (tokens.map(shape).join(" ").includes(" , FROM ")) {
    const hint = "Remove it, or add the column that is missing.";
    throw new AnalysisException("TRAILING_COMMA_IN_SELECT", "A comma stands before FROM.", hint);
  }
  const [statement] = runParser(tokens);
  if (statement.type !== "select" || !statement.columns?.length) {
    throw syntaxError(tokens[1]);
  }
  return statement;
}

function runParser(tokens: Token[]): Sql.Statement[] {
  const parse = (globalThis as SqlLibraryHolder)[SQL_LIBRARY];
  if (!parse) {
    throw new SparkException(
      "SQL_PARSER_NOT_LOADED",
      "The SQL parser was not loaded, because the program did not seem to use SQL.",
      "Call spark.sql(), expr() or filter() by its plain name.",
    );
  }
  const text = respell(tokens);
  try {
    return parse(text);
  } catch (error) {
    const { token } = error as { token?: { line: number } };
    throw syntaxError(token && tokens[token.line - 1]);
  }
}

function readFrom([source, ...others]: Sql.From[], translator: Translator): Query["from"] {
  if (others.length > 0) {
    throw unsupportedSql("JOIN");
  }
  if (source.type !== "table") {
    throw unsupportedSql("functions in FROM");
  }
  const { name, alias, schema, columnNames } = source.name;
  if (schema || columnNames) {
    throw unsupportedSql(schema ? "databases" : "column lists in FROM");
  }
  return { table: translator.name(name), alias: alias && translator.name(alias) };
}

function readGroupBy(keys: Sql.Expr[], translator: Translator): Query["groupBy"] {
  const marker = keys.length === 1 && markerOf(keys[0]);
  if (marker === ALL_KEYS || marker === NO_KEYS) {
    return marker === ALL_KEYS ? "all" : [];
  }
  return keys.map((key) => translator.expression(key));
}

function markerOf(node: Sql.Expr): string | undefined {
  return node.type === "ref" ? node.name : undefined;
}
