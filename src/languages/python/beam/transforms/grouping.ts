import * as model from "../../../../model";
import { collectionOf, collectionsIn, PCollection, step, type Transform } from "../core/pipeline";
import { BuiltIn, type PTransform } from "../core/ptransform";
import { sdkError } from "../core/rules";
import { Row } from "../core/pvalue";
import { encodedAsRows } from "../hints/reflected";
import { namedtuple } from "../../stdlib/language/classes";
import { dict } from "../../stdlib/language/dict";
import { getattr } from "../../stdlib/language/objects";
import { PYTHON_NAME, isRecord, type Any } from "../../stdlib/language/protocol";
import { pair, toTuple } from "../../stdlib/language/tuple";
import { toCombiner, type Combining } from "./combine-fn";

/** Pairs each key with a list of all its values. */
export function GroupByKey<K = Any, V = Any>(): Transform<[K, V], [K, V[]]> {
  return step("GroupByKey", model.groupByKey<[K, V[]]>);
}

/** Joins a dict or tuple of collections of pairs: each key gets a dict or tuple of value lists. */
export function CoGroupByKey(): PTransform<Any, PCollection<[Any, Any]>> {
  return new BuiltIn("CoGroupByKey", (input) => {
    const inputs = collectionsIn(input).map(collectionOf);
    if (inputs.length === 0 || input instanceof PCollection) {
      throw sdkError(
        "TypeError",
        "CoGroupByKey needs a dict or a tuple of PCollections.",
        "Apply it to all the collections to join, or use GroupByKey for one.",
      );
    }
    const tags = Array.isArray(input) ? undefined : [...dict(input)];
    const gather = (lists: unknown[][]): unknown =>
      tags ? dict(tags.map((tag, index) => [tag, lists[index]])) : toTuple(lists);
    return new PCollection(
      model.coGroupByKey(inputs[0].graph, inputs, (key, lists) => pair(key, gather(lists))),
    );
  });
}

/** Pairs each key with lists of at most `batch_size` of its values. */
export function GroupIntoBatches<K = Any, V = Any>(
  batch_size: number,
  max_buffering_duration_secs?: number | null,
): Transform<[K, V], [K, V[]]> {
  const maxWait = max_buffering_duration_secs ? max_buffering_duration_secs * 1000 : undefined;
  return step("GroupIntoBatches", (input) => model.groupIntoBatches(input, batch_size, maxWait));
}

/** Gathers the elements of a bundle into lists of at most `max_batch_size`. */
export function BatchElements<T = Any>({
  max_batch_size = 10_000,
}: { min_batch_size?: number; max_batch_size?: number } = {}): Transform<T, T[]> {
  return step("BatchElements", (input) => model.batchElements(input, max_batch_size));
}

/** Keeps one of each group of equal elements. */
export function Distinct<T = Any>(): Transform<T, T> {
  return step("Distinct", (input) => model.distinct(input));
}

/** The name of a field, or a function of the element. */
export type Field<T> = string | ((element: T) => unknown);

interface NamedField<T> {
  name: string;
  read(element: T): unknown;
}

function namedField<T>(name: string, field: Field<T>): NamedField<T> {
  return { name, read: typeof field === "string" ? (element) => getattr(element, field) : field };
}

function namedFields<T>(
  fields: (Field<T> | Record<string, Field<T>>)[],
  nameAt: (index: number) => string,
): NamedField<T>[] {
  return fields.flatMap((field, index) =>
    isRecord(field)
      ? Object.entries(field).map(([name, one]) => namedField(name, one as Field<T>))
      : namedField(typeof field === "string" ? field : nameAt(index), field as Field<T>),
  );
}

function namesOf(fields: { name: string }[]): string[] {
  return fields.map(({ name }) => name);
}

interface Aggregate<T> extends NamedField<T> {
  fn: Combining<Any, Any>;
}

/** A grouping by fields, which may go on to aggregate others. */
class Grouping<T, Out> extends BuiltIn<PCollection<T>, PCollection<Out>> {
  static override readonly [PYTHON_NAME]: string = "apache_beam.GroupBy";

  constructor(
    private readonly keys: NamedField<T>[],
    bareKey: boolean,
    private readonly aggregates: Aggregate<T>[] = [],
  ) {
    const label =
      aggregates.length > 0 ? "_GroupAndAggregate" : `GroupBy(${namesOf(keys).join(", ")})`;
    super(label, (input) => {
      const Key = encodedAsRows(namedtuple("Key", namesOf(keys)));
      const keyOf = bareKey
        ? keys[0].read
        : (row: T) => Key._make(keys.map(({ read }) => read(row)));
      return new PCollection(
        aggregates.length > 0
          ? aggregate(collectionOf(input), keyOf, namesOf(keys), aggregates)
          : model.groupBy(collectionOf(input), keyOf),
      );
    });
  }

  /** Combines a field of each group's elements into the field `dest` of its result. */
  aggregate_field(
    field: Field<T>,
    combine_fn: Combining<Any, Any>,
    dest: string,
  ): Grouping<T, Any> {
    const added = { ...namedField(dest, field), fn: combine_fn };
    return new Grouping(this.keys, false, [...this.aggregates, added]);
  }
}

function aggregate<T>(
  input: model.Collection<T>,
  keyOf: (element: T) => unknown,
  keyNames: string[],
  aggregates: Aggregate<T>[],
): model.Collection<Any> {
  const Result = namedtuple("Result", [...keyNames, ...namesOf(aggregates)]);
  return model.group(input, {
    keyOf,
    valueFrom: (element) => element,
    combiner: model.together(
      aggregates.map(({ fn, read }) => model.mapInput(toCombiner(fn), read)),
    ),
    toOutput: (key, results) => new Result(...(key as unknown[]), ...results),
  });
}

/** Groups elements by fields or functions. Name them in an object: `{ first: (w) => w[0] }`. */
export function GroupBy<T = Any>(
  ...fields: (Field<T> | Record<string, Field<T>>)[]
): Grouping<T, [Any, T[]]> {
  const bareKey = fields.length === 1 && !isRecord(fields[0]);
  return new Grouping(
    namedFields(fields, (index) => (bareKey ? "key" : `key${index}`)),
    bareKey,
  );
}

/** Makes a Row of some fields or functions of each element. */
export function Select<T = Any>(
  ...fields: (Field<T> | Record<string, Field<T>>)[]
): Transform<T, Row> {
  const named = namedFields(fields, (index) => `arg${String(index).padStart(2, "0")}`);
  const toRow = (element: T): Row =>
    Row(Object.fromEntries(named.map(({ name, read }) => [name, read(element)])));
  return step(`ToRows(${namesOf(named).join(", ")})`, (input) => model.map(input, toRow));
}
