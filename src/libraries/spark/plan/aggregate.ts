import * as model from "../../../model";
import { PARAMETERLESS_COUNT } from "../config";
import type { DataType } from "../data/types";
import type { Value } from "../data/values";
import { AnalysisException } from "../errors";
import { AGGREGATE_FUNCTIONS, hasAggregate, isAggregate } from "../expressions/aggregates";
import { bind, checkArity, checkingTypes, type Scope } from "../expressions/bind";
import { asCondition, evaluateAll, readColumn, type Bound } from "../expressions/bound";
import { unaliased, type Call, type Expression } from "../expressions/expression";
import { expandStars, signature } from "../expressions/lookup";
import { outputField } from "./output-field";
import { derive, PlanRow, type Relation } from "./relation";

interface RowAggregate {
  type: DataType;
  combiner: model.AnyCombiner<Value[], Value>;
}

/**
 * One row for each group. Each bundle aggregates its own rows, and the partial results are merged
 * after the shuffle. With no keys there is one group, even of no rows.
 */
export function aggregate(input: Relation, keys: Expression[], written: Expression[]): Relation {
  const items = written.flatMap((item) => expandStars(item, input.fields));
  const keyColumns = keys.map((key) =>
    bind(key, { fields: input.fields, misplaced: "GROUP_BY_AGGREGATE" }),
  );
  const aggregates: RowAggregate[] = [];
  const scope = groupScope(input, keys, keyColumns, aggregates);
  const columns = items.map((item) => bind(item, scope));
  const fields = items.map((item, index) => outputField(item, columns[index].type, input.fields));

  const grouped = derive(input, "Aggregate", fields, (rows) =>
    model.group(rows, {
      keyOf: keys.length > 0 ? (row) => evaluateAll(keyColumns, row.values) : undefined,
      valueFrom: (row) => row.values,
      combiner: model.together(aggregates.map(({ combiner }) => combiner)),
      hasDefault: keys.length === 0,
      toOutput(key: Value[], results) {
        const group = [...(keys.length > 0 ? key : []), ...(results as Value[])];
        return new PlanRow(fields, evaluateAll(columns, group));
      },
    }),
  );
  return { ...grouped, widen: (extra) => aggregate(input, keys, [...items, extra]) };
}

/** Binds against a group: its keys, then the results of the `aggregates`, which this adds to. */
function groupScope(
  input: Relation,
  keys: Expression[],
  keyColumns: Bound[],
  aggregates: RowAggregate[],
): Scope {
  const { fields } = input;
  const keySignatures = keys.map((key) => signature(unaliased(key), fields));
  return {
    fields,
    misplaced: "NESTED_AGGREGATE_FUNCTION",
    intercept(part, usual) {
      if (part.kind === "call" && isAggregate(part)) {
        const found = checkingTypes(part, () => bindAggregate(part, input));
        return readColumn(keys.length + aggregates.push(found) - 1, found.type);
      }
      const mayBeKey = part.kind !== "literal" && !hasAggregate(part);
      const index = mayBeKey ? keySignatures.indexOf(signature(part, fields)) : -1;
      if (index < 0 && part.kind === "column") {
        throw notGrouped(part.name, keys);
      }
      return index < 0 ? usual() : readColumn(index, keyColumns[index].type);
    },
  };
}

function bindAggregate(call: Call, { fields, conf }: Relation): RowAggregate {
  const definition = AGGREGATE_FUNCTIONS.get(call.name)!;
  checkArity(call, definition.arity);
  if (call.args.length === 0 && conf.get(PARAMETERLESS_COUNT) !== "true") {
    throw new AnalysisException(
      "WRONG_NUM_ARGS.WITH_SUGGESTION",
      "`count` needs at least one argument.",
      `To count rows, write count(*). Setting ${PARAMETERLESS_COUNT} allows count(), which gives 0.`,
    );
  }
  const scope: Scope = { fields, misplaced: "NESTED_AGGREGATE_FUNCTION" };
  const { input, combiner, type } = definition.bind(call.args.map((arg) => bind(arg, scope)));
  const condition = call.filter && asCondition(bind(call.filter, scope));

  const ofEach = combiner as model.AnyCombiner<Value, Value>;
  const ofValues = call.distinct
    ? model.mapResult(model.distinctListing<Value>(), (all) => model.combineValues(ofEach, all))
    : ofEach;
  const ofPresent = model.filterInput(ofValues, (value) => value !== null);
  const read = (row: Value[]): Value =>
    !condition || condition.evaluate(row) ? input.evaluate(row) : null;
  return { type, combiner: model.mapInput(ofPresent, read) };
}

function notGrouped(column: string, keys: Expression[]): AnalysisException {
  return new AnalysisException(
    keys.length > 0 ? "MISSING_AGGREGATION" : "MISSING_GROUP_BY",
    `The rows of one group can differ in \`${column}\`, so it has no single value.`,
    `Group by it, or wrap it in an aggregate such as max(${column}).`,
  );
}
