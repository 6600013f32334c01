// Operations that keep the columns, and choose or order the rows.
import * as model from "../../../model";
import { typeName } from "../data/types";
import { compareValues, type Value } from "../data/values";
import { AnalysisException } from "../errors";
import { isAggregate } from "../expressions/aggregates";
import { bind, type Misplaced, type Scope } from "../expressions/bind";
import { evaluateAll, readColumn, type Bound } from "../expressions/bound";
import type { Expression, SortOrder } from "../expressions/expression";
import { allColumns } from "../expressions/lookup";
import { describe } from "../expressions/names";
import { aggregate } from "./aggregate";
import { byRank, derive, PlanRow, type Relation } from "./relation";
import { compute } from "./select";

export function filter(input: Relation, condition: Expression): Relation {
  const { wide, bound } = bindWidening(input, [condition], "INVALID_WHERE_CONDITION");
  const [test] = bound;
  if (test.type.kind !== "boolean" && test.type.kind !== "void") {
    throw new AnalysisException(
      "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN",
      `${describe(condition)} is ${typeName(test.type)}, and a filter needs true or false.`,
      "Compare it with something, or test it with IS NOT NULL.",
    );
  }
  const kept = derive(wide, "Filter", wide.fields, (rows) =>
    model.filter(rows, ({ values }) => test.evaluate(values)),
  );
  return narrow(kept, input, (wider) => filter(wider, condition));
}

export function sort(input: Relation, orders: SortOrder[]): Relation {
  const expressions = orders.map(({ expression }) => expression);
  const { wide, bound } = bindWidening(input, expressions, "UNSUPPORTED_EXPR_FOR_OPERATOR");
  const inOrder = (rows: PlanRow[]): PlanRow[] =>
    rows
      .map((row) => ({ row, key: evaluateAll(bound, row.values) }))
      .sort(
        (left, right) => compareKeys(left.key, right.key, orders) || byRank(left.row, right.row),
      )
      .map(({ row }, rank) => new PlanRow(wide.fields, row.values, rank));
  const sorted = derive(wide, "Sort", wide.fields, (rows) =>
    gather(rows, model.listing(), inOrder),
  );
  return narrow(sorted, input, (wider) => sort(wider, orders));
}

/** `count` rows after the first `skipped`. A count of Infinity keeps all the rest. */
export function slice(input: Relation, count: number, skipped = 0): Relation {
  for (const number of [count, skipped]) {
    if (!(number >= 0 && Math.trunc(number) === number)) {
      throw new AnalysisException(
        `INVALID_LIMIT_LIKE_EXPRESSION.${number < 0 ? "IS_NEGATIVE" : "DATA_TYPE"}`,
        `A number of rows cannot be ${number}.`,
        "Give a whole number, zero or more.",
      );
    }
  }
  const first = model.smallest(Math.min(skipped + count, Number.MAX_SAFE_INTEGER), byRank);
  return derive(input, "Limit", input.fields, (rows) =>
    gather(rows, first, (kept) => kept.slice(skipped)),
  );
}

export function distinct(input: Relation): Relation {
  const columns = allColumns(input.fields);
  return { ...aggregate(input, columns, columns), widen: undefined };
}

function gather(
  rows: model.Collection<PlanRow>,
  combiner: model.AnyCombiner<PlanRow, PlanRow[]>,
  finish: (rows: PlanRow[]) => PlanRow[],
): model.Collection<PlanRow> {
  return model.flatMap(model.combineGlobally(rows, combiner, { hasDefault: false }), finish);
}

function compareKeys(left: Value[], right: Value[], orders: SortOrder[]): number {
  for (const [index, { descending, nullsFirst }] of orders.entries()) {
    const order = compareValues(left[index], right[index]);
    if (order !== 0) {
      const hasNull = left[index] === null || right[index] === null;
      return (hasNull ? !nullsFirst : descending) ? -order : order;
    }
  }
  return 0;
}

/** Binds expressions to a relation, which is widened by each part that its own columns cannot give. */
function bindWidening(
  input: Relation,
  expressions: Expression[],
  misplaced: Misplaced,
): { wide: Relation; bound: Bound[] } {
  let wide = input;
  const scope: Scope = {
    fields: input.fields,
    misplaced,
    intercept(part, usual) {
      try {
        return usual();
      } catch (error) {
        if (!wide.widen || part.kind === "star" || !(error instanceof AnalysisException)) {
          throw error;
        }
        try {
          wide = wide.widen(part);
        } catch (deeper) {
          throw isAggregate(part) ? deeper : error;
        }
        return readColumn(wide.fields.length - 1, wide.fields.at(-1)!.type);
      }
    },
  };
  const bound = expressions.map((expression) => bind(expression, scope));
  return { wide, bound };
}

/** Drops what `bindWidening` added. `redo` repeats the operation if a later one needs more. */
function narrow(wide: Relation, input: Relation, redo: (wider: Relation) => Relation): Relation {
  const { fields, widen } = input;
  const own = fields.map(({ type }, index) => readColumn(index, type));
  const narrowed = wide.fields.length > fields.length ? compute(wide, fields, own) : wide;
  return { ...narrowed, widen: widen && ((extra) => redo(widen(extra))) };
}
