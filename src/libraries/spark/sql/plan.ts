import { isIntegral, type Field } from "../data/types";
import { AnalysisException, unsupported } from "../errors";
import { hasAggregate } from "../expressions/aggregates";
import { contains, unaliased, type Expression } from "../expressions/expression";
import { allColumns, expandStars, hasColumn, sameName } from "../expressions/lookup";
import { describe } from "../expressions/names";
import { aggregate } from "../plan/aggregate";
import type { Relation } from "../plan/relation";
import { distinct, filter, slice, sort } from "../plan/rows";
import { select } from "../plan/select";
import type { Query } from "./query";
import { unsupportedSql } from "./refusals";

/** Applies a query's clauses to its table, in the order in which SQL means them. */
export function planQuery(query: Query, table: Relation): Relation {
  const items = query.items.flatMap((item) => expandStars(item, table.fields));
  refuseLateralAliases(items, table.fields);
  let result = query.where ? filter(table, query.where) : table;
  result = query.groupBy
    ? aggregate(result, groupingKeys(query.groupBy, items, table.fields), items)
    : select(result, items);
  if (query.having) {
    result = filter(result, query.having);
  }
  if (query.distinct) {
    result = distinct(result);
  }
  if (query.orderBy.length > 0) {
    const columns = allColumns(result.fields);
    const orders = query.orderBy.flatMap(({ expression: key, ...order }) =>
      (key.kind === "star" ? columns : [byPosition(key, columns, "ORDER")]).map((expression) => ({
        ...order,
        expression,
      })),
    );
    result = sort(result, orders);
  }
  if (query.limit || query.offset) {
    result = slice(result, rowCount(query.limit) ?? Infinity, rowCount(query.offset));
  }
  return result;
}

/** Without this, `SELECT a + 1 AS b, b * 2`, which Spark allows, would be called a mistake. */
function refuseLateralAliases(items: Expression[], fields: Field[]): void {
  items.forEach((item, index) => {
    if (item.kind !== "alias") return;
    const usesIt = (part: Expression): boolean =>
      part.kind === "column" &&
      !part.table &&
      sameName(part.name, item.name) &&
      !hasColumn(fields, part);
    if (items.slice(index + 1).some((later) => contains(later, usesIt))) {
      const hint = `Write ${describe(item.operand)} again in place of \`${item.name}\`.`;
      throw unsupported("lateral aliases (one item of a SELECT list used in another)", hint);
    }
  });
}

/** A key may be a position or an alias in the SELECT list, but the table's own names come first. */
function groupingKeys(
  keys: Expression[] | "all",
  items: Expression[],
  fields: Field[],
): Expression[] {
  if (keys === "all") {
    return items.filter((item) => !hasAggregate(item));
  }
  return keys.map((key) => {
    const aliased =
      key.kind === "column" && !hasColumn(fields, key)
        ? items.find((item) => item.kind === "alias" && sameName(key.name, item.name))
        : undefined;
    return unaliased(aliased ?? byPosition(key, items, "GROUP"));
  });
}

function byPosition(key: Expression, items: Expression[], clause: "GROUP" | "ORDER"): Expression {
  if (key.kind !== "literal" || key.type.kind !== "int") {
    return key;
  }
  const item: Expression | undefined = items[Number(key.value) - 1];
  if (!item) {
    throw new AnalysisException(
      `${clause}_BY_POS_OUT_OF_RANGE`,
      `${clause} BY ${key.value} names no place in the SELECT list.`,
      `Use a number from 1 to ${items.length}, or a column's name.`,
    );
  }
  return item;
}

function rowCount(expression?: Expression): number | undefined {
  if (expression && (expression.kind !== "literal" || !isIntegral(expression.type))) {
    throw unsupportedSql(`LIMIT or OFFSET but a whole number, so not ${describe(expression)}`);
  }
  return expression && Number(expression.value);
}
