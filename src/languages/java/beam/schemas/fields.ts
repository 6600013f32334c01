import * as model from "../../../../model";
import { coded, encodingOf } from "../coders/collections";
import { send, type SerializableFunction } from "../core/functions";
import { PCollection, transform, type Transform } from "../core/p-collection";
import { BuiltIn } from "../core/p-transform";
import { pathsOf, renamed, select, valueAt } from "./paths";
import { requireSchema } from "./require-schema";
import { asRow, rowOf, type Entry, type Row } from "./row";
import type { FieldType } from "./schema";

/** A transform that makes a new row of each element. */
abstract class RowMapping extends BuiltIn<PCollection<unknown>, PCollection<Row>> {
  protected abstract change(row: Row): Row;

  expand({ collection }: PCollection<unknown>): PCollection<Row> {
    requireSchema(collection);
    return new PCollection(model.map(collection, (element) => this.change(asRow(element))));
  }
}

/** Keeps some fields. */
export class Select extends RowMapping {
  /** Without paths, it takes every field of every nested row. */
  private constructor(
    private readonly paths?: string[],
    private readonly names = new Map<string, string>(),
  ) {
    super("Select");
  }

  /** Takes paths such as `port`, `boat.name` and `boat.*`. */
  static fieldNames(...paths: string[]): Select {
    return new Select(paths);
  }

  /** Lifts all nested fields to the top, under names such as `boat_name`. */
  static flattenedSchema(): Select {
    return new Select();
  }

  /** Keeps a field under another name. */
  withFieldNameAs(path: string, name: string): Select {
    return new Select(this.paths && [...this.paths, path], new Map(this.names).set(path, name));
  }

  protected change(row: Row): Row {
    const paths = this.paths ?? pathsOf(row, () => true);
    const flatNames = this.paths
      ? []
      : paths.map((path) => [path, path.replaceAll(".", "_")] as const);
    return select(row, paths, new Map([...flatNames, ...this.names]));
  }
}

/** Keeps all but some fields. What is left of a nested row is lifted to the top. */
export class DropFields extends RowMapping {
  private constructor(private readonly paths: string[]) {
    super("DropFields");
  }

  static fields(...paths: string[]): DropFields {
    return new DropFields(paths);
  }

  protected change(row: Row): Row {
    this.paths.forEach((path) => valueAt(row, path));
    const all = pathsOf(row, (parent) => this.paths.some((path) => path.startsWith(`${parent}.`)));
    return select(
      row,
      all.filter((path) => !this.paths.includes(path)),
    );
  }
}

/** Adds fields after the others. */
export class AddFields extends RowMapping {
  private constructor(private readonly added: Entry[]) {
    super("AddFields");
  }

  static create(): AddFields {
    return new AddFields([]);
  }

  field(name: string, _type: FieldType, value: unknown = null): AddFields {
    if (name.includes(".")) {
      throw new model.PipelineError("Adding a nested field is not supported here.", {
        hint: "Add it at the top of the row.",
      });
    }
    return new AddFields([...this.added, [name, value]]);
  }

  protected change(row: Row): Row {
    return rowOf([...row.entries(), ...this.added]);
  }
}

/** Gives fields other names. */
export class RenameFields extends RowMapping {
  private constructor(private readonly names: Map<string, string>) {
    super("RenameFields");
  }

  static create(): RenameFields {
    return new RenameFields(new Map());
  }

  rename(path: string, name: string): RenameFields {
    return new RenameFields(new Map(this.names).set(path, name));
  }

  protected change(row: Row): Row {
    this.names.forEach((_, path) => valueAt(row, path));
    return renamed(row, this.names);
  }
}

type FieldTest = [test: SerializableFunction<never, boolean>, read: (row: Row) => unknown];

/** Keeps the elements whose fields pass all the tests. */
export class Filter<T> extends BuiltIn<PCollection<T>, PCollection<T>> {
  private constructor(private readonly tests: FieldTest[]) {
    super("Filter");
  }

  static create<T>(): Filter<T> {
    return new Filter([]);
  }

  whereFieldName<Value>(path: string, test: SerializableFunction<Value, boolean>): Filter<T> {
    return new Filter([...this.tests, [test, (row) => valueAt(row, path)]]);
  }

  /** The test is given a row of just these fields. */
  whereFieldNames(paths: string[], test: SerializableFunction<Row, boolean>): Filter<T> {
    return new Filter([...this.tests, [test, (row) => select(row, paths)]]);
  }

  expand({ collection }: PCollection<T>): PCollection<T> {
    requireSchema(collection);
    const tests = this.tests.map(([test, read]) => [send(test, collection), read] as const);
    const output = model.filter(collection, (element) =>
      tests.every(([test, read]) => test(read(asRow(element)) as never)),
    );
    return new PCollection(coded(output, encodingOf(collection)));
  }
}

/** Turns objects into rows, and back. */
export const Convert = {
  toRows: (): Transform<unknown, Row> => transform("Convert", (input) => model.map(input, asRow)),
  /** Takes a class with a static `fromRow`. */
  to: <T>(kind: { fromRow(row: Row): T }): Transform<unknown, T> =>
    transform("Convert", (input) => model.map(input, (element) => kind.fromRow(asRow(element)))),
};
