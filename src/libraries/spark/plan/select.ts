import * as model from "../../../model";
import type { Field } from "../data/types";
import { hasAggregate } from "../expressions/aggregates";
import { bind } from "../expressions/bind";
import { evaluateAll, type Bound } from "../expressions/bound";
import type { Expression } from "../expressions/expression";
import { expandStars } from "../expressions/lookup";
import { aggregate } from "./aggregate";
import { outputField } from "./output-field";
import { derive, PlanRow, type Relation } from "./relation";

/** One row for each row, or one row in all if there is an aggregate among the items. */
export function select(input: Relation, items: Expression[]): Relation {
  return items.some(hasAggregate) ? aggregate(input, [], items) : project(input, items);
}

function project(input: Relation, written: Expression[]): Relation {
  const items = written.flatMap((item) => expandStars(item, input.fields));
  const scope = { fields: input.fields, misplaced: "UNSUPPORTED_EXPR_FOR_OPERATOR" } as const;
  const bound = items.map((item) => bind(item, scope));
  const fields = items.map((item, index) => outputField(item, bound[index].type, input.fields));
  return { ...compute(input, fields, bound), widen: (extra) => project(input, [...items, extra]) };
}

export function compute(input: Relation, fields: Field[], columns: Bound[]): Relation {
  return derive(input, "Project", fields, (rows) =>
    model.map(rows, ({ values, rank }) => new PlanRow(fields, evaluateAll(columns, values), rank)),
  );
}
