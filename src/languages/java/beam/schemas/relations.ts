import * as model from "../../../../model";
import { PCollection } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import { packed, type Combining } from "../transforms/combine-fn";
import type { KV } from "../values/kv";
import { select, valueAt } from "./paths";
import { requireSchema } from "./require-schema";
import { asRow, rowOf, type Row } from "./row";

type Aggregate = [name: string, combiner: model.AnyCombiner<Row, unknown>];

/** Groups by fields, into rows of a `key` and a `value`: the elements, or their aggregates. */
export class Group extends BuiltIn<PCollection<unknown>, PCollection<Row>> {
  private constructor(
    private readonly paths?: string[],
    private readonly aggregates: Aggregate[] = [],
  ) {
    super("Group");
  }

  static byFieldNames(...paths: string[]): Group {
    return new Group(paths);
  }

  /** One row of aggregates for all the elements. */
  static globally(): Group {
    return new Group();
  }

  /** Combines a field's values into a field of this name. */
  aggregateField<Input>(path: string, fn: Combining<Input, unknown>, name: string): Group {
    const combiner = model.mapInput(
      packed<Input, unknown>(fn).combiner,
      (row: Row) => valueAt(row, path) as Input,
    );
    return new Group(this.paths, [...this.aggregates, [name, combiner]]);
  }

  expand({ collection }: PCollection<unknown>): PCollection<Row> {
    const { paths, aggregates } = this;
    requireSchema(collection);
    const rows = model.map(collection, asRow);
    const combiner = model.mapResult(
      model.together(aggregates.map(([, each]) => each)),
      (results: unknown[]) => rowOf(aggregates.map(([name], index) => [name, results[index]])),
    );
    if (!paths) {
      return new PCollection(
        model.combineGlobally(rows, combiner, {
          hasDefault: model.isGloballyWindowed(rows.windowing),
        }),
      );
    }
    const keyed = model.withKeys(rows, (row) => select(row, paths));
    const grouped =
      aggregates.length > 0 ? model.combinePerKey(keyed, combiner) : model.groupByKey(keyed);
    return new PCollection(
      model.mapPairs(grouped, (key, value) =>
        rowOf([
          ["key", key],
          ["value", value],
        ]),
      ),
    );
  }
}

/** Pairs the elements of two collections whose fields are equal, as rows of `lhs` and `rhs`. */
export class Join extends BuiltIn<PCollection<unknown>, PCollection<Row>> {
  private constructor(
    private readonly kind: model.JoinKind,
    private readonly right: PCollection<unknown>,
    private readonly paths: string[] = [],
  ) {
    super("Join");
  }

  static innerJoin(right: PCollection<unknown>): Join {
    return new Join("inner", right);
  }

  static leftOuterJoin(right: PCollection<unknown>): Join {
    return new Join("left", right);
  }

  static rightOuterJoin(right: PCollection<unknown>): Join {
    return new Join("right", right);
  }

  static fullOuterJoin(right: PCollection<unknown>): Join {
    return new Join("full", right);
  }

  /** The fields, which both sides have, that must be equal. */
  using(...paths: string[]): Join {
    return new Join(this.kind, this.right, paths);
  }

  expand(left: PCollection<unknown>): PCollection<Row> {
    if (this.paths.length === 0) {
      throw new model.PipelineError("This join does not say which fields must be equal.", {
        hint: 'Add .using("field").',
      });
    }
    [left, this.right].forEach(({ collection }) => requireSchema(collection));
    const [lefts, rights] = [left, this.right].map(({ collection }) =>
      model.withKeys<Row, KV<Row, Row>>(model.map(collection, asRow), (row) =>
        select(row, this.paths),
      ),
    );
    return new PCollection(
      model.join(lefts, rights, this.kind, (_key, lhs, rhs) =>
        rowOf([
          ["lhs", lhs ?? null],
          ["rhs", rhs ?? null],
        ]),
      ),
    );
  }
}
