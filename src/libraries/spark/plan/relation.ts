import * as model from "../../../model";
import { REBUILT_BY, type RebuiltBy } from "../../../model/observation";
import type { RuntimeConfig } from "../config";
import type { Table } from "../data/input";
import { BIGINT, type Field } from "../data/types";
import { displayValue, type Value } from "../data/values";
import type { Expression } from "../expressions/expression";
import { DIALECT } from "./dialect";

/** A checked query: its columns, and how to add its steps to a pipeline. */
export interface Relation {
  fields: Field[];
  conf: RuntimeConfig;
  build(graph: model.Graph): model.Collection<PlanRow>;
  /**
   * The same rows with one more column, worked out from the rows that went in. That is how ORDER BY
   * and HAVING can use what was not selected.
   */
  widen?(extra: Expression): Relation;
}

/** A row on its way through a pipeline. */
export class PlanRow implements RebuiltBy {
  readonly #fields: Field[];

  constructor(
    fields: Field[],
    readonly values: Value[],
    /** Its place in the table, since a pipeline keeps no order. Grouped rows all have the same. */
    readonly rank: number = 0,
  ) {
    this.#fields = fields;
  }

  [REBUILT_BY](change: (values: Value[]) => Value[]): PlanRow {
    return new PlanRow(this.#fields, change(this.values), this.rank);
  }

  columns(): { name: string; text: string }[] {
    return this.#fields.map(({ name, type }, index) => ({
      name,
      text: displayValue(this.values[index], type),
    }));
  }

  toString(): string {
    const cells = this.columns().map(({ name, text }) => `${name}=${text}`);
    return `Row(${cells.join(", ")})`;
  }
}

export function byRank(left: PlanRow, right: PlanRow): number {
  return left.rank - right.rank;
}

export function fromTable({ fields, rows }: Table, conf: RuntimeConfig): Relation {
  return scan(fields, conf, rows.length, (index) => rows[index]);
}

export function fromRange(start: number, end: number, step: number, conf: RuntimeConfig): Relation {
  const length = Math.max(0, Math.ceil((end - start) / step));
  return scan([{ name: "id", type: BIGINT }], conf, length, (i) => [BigInt(start + i * step)]);
}

/** What a SELECT with no FROM reads. */
export function oneRow(conf: RuntimeConfig): Relation {
  const build = (graph: model.Graph): model.Collection<PlanRow> =>
    addStep(graph, "OneRow", () => model.impulse(graph, new PlanRow([], [])));
  return { fields: [], conf, build };
}

export function named(input: Relation, table: string): Relation {
  return { ...input, fields: input.fields.map((field) => ({ ...field, table })), widen: undefined };
}

/** A relation made by applying one labelled transform to another's rows. */
export function derive(
  input: Relation,
  label: string,
  fields: Field[],
  expand: (rows: model.Collection<PlanRow>) => model.Collection<PlanRow>,
): Relation {
  return {
    fields,
    conf: input.conf,
    build(graph) {
      const rows = input.build(graph);
      return addStep(graph, label, () => expand(rows));
    },
  };
}

/** Runs the query as a pipeline. */
export function execute(relation: Relation): Table {
  const graph = new model.Graph({
    ...DIALECT,
    columnsOf: (element) => (element instanceof PlanRow ? element.columns() : undefined),
  });
  const built = relation.build(graph);
  const rows: PlanRow[] = [];
  // On a simulated cluster a bundle can be tried twice, and only the try that succeeds counts.
  addStep(graph, "Collect", () =>
    model.forEach(built, (row) => model.host().cluster?.isDoomed || rows.push(row)),
  );
  graph.run();
  return { fields: relation.fields, rows: rows.sort(byRank).map(({ values }) => values) };
}

function scan(
  fields: Field[],
  conf: RuntimeConfig,
  length: number,
  valuesAt: (index: number) => Value[],
): Relation {
  const rows = { length, at: (index: number) => new PlanRow(fields, valuesAt(index), index) };
  return {
    fields,
    conf,
    build: (graph) => addStep(graph, "Scan", () => model.read(graph, () => rows)),
  };
}

function addStep<T>(graph: model.Graph, label: string, expand: () => T): T {
  return graph.apply(label, expand, { renameQuietly: true });
}
