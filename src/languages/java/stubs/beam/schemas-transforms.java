@Module("beam/java/schemas") package org.apache.beam.sdk.schemas.transforms;

/** Keeps some fields of each element. */
@TypeScript("never") class Select {
  /** Keeps these fields, where `a.b` names a field inside another. */
  static <T> Fields<T> fieldNames(String... names);
  /** Starts a selection with no fields. */
  @TypeScript("schemas.Select.fieldNames()") static <T> Fields<T> create();
  /** Brings the fields of nested rows up to the top. */
  static <T> Fields<T> flattenedSchema();

  /** A selection of fields. */
  @TypeScript("schemas.Select") class Fields<T> extends Transform<T, Row> {
    /** Selects a field under another name. */
    Fields<T> withFieldNameAs(String name, String newName);
  }
}

/** Removes some fields from each element. */
@TypeScript("schemas.DropFields") class DropFields<T> extends Transform<T, Row> {
  /** Keeps all fields but these. */
  static <U> DropFields<U> fields(String... names);
}

/** Adds fields to each element. */
@TypeScript("schemas.AddFields") class AddFields<T> extends Transform<T, Row> {
  /** Starts with no fields to add. */
  static <U> AddFields<U> create();
  /** Adds a field that is `null` in every row. */
  @Ours AddFields<T> field(String name, Schema.FieldType type);
  /** Adds a field that has this value in every row. */
  @Ours AddFields<T> field(String name, Schema.FieldType type, Object value);
}

/** Gives fields other names. */
@TypeScript("schemas.RenameFields") class RenameFields<T> extends Transform<T, Row> {
  /** Starts with no fields to rename. */
  static <U> RenameFields<U> create();
  /** Renames one field. */
  @Ours RenameFields<T> rename(String name, String newName);
}

/** Keeps the elements whose fields pass tests. */
class Filter<T> extends Transform<T, T> {
  /** Starts with no tests. */
  @TypeScript("schemas.Filter.create<$U>()") static <U> Filter<U> create();
  /** Keeps the elements in which this field passes the test. */
  @Ours <V> Filter<T> whereFieldName(String name, SerializableFunction<V, Boolean> predicate);
  /** Keeps the elements in which a row of these fields passes the test. */
  @Ours Filter<T> whereFieldNames(List<String> names, SerializableFunction<Row, Boolean> predicate);
}

/** Converts between rows and classes that have the same fields. */
@TypeScript("never") class Convert {
  /** Turns each element into a `Row`. */
  static <T> Transform<T, Row> toRows();
  /** Turns each element into an object of this class. */
  @TypeScript("schemas.Convert.to($T)") static <T, U> Transform<U, T> to(Class<T> type);
  /** Turns each row into an object of this class. */
  @TypeScript("schemas.Convert.to($T)") static <T, U> Transform<U, T> fromRows(Class<T> type);
}

/** Groups elements by their fields. */
@TypeScript("never") class Group {
  /** Makes a group of the elements that agree in these fields. */
  static <T> ByFields<T> byFieldNames(String... names);
  /** Makes one group of all the elements. */
  static <T> Global<T> globally();

  /** One group of all the elements. */
  @TypeScript("schemas.Group") class Global<T> implements Serializable {
    /** Combines one field of all the elements into a field of the result. */
    <I, O> ByFields<T> aggregateField(String name, Combine.CombineFn<I, ?, O> fn, String outputName);
  }

  /** Groups, each emitted as a row with a `key` and a `value`. */
  @TypeScript("schemas.Group") class ByFields<T> extends Transform<T, Row> {
    /** Combines one field of each group into a field of the result. */
    <I, O> ByFields<T> aggregateField(String name, Combine.CombineFn<I, ?, O> fn, String outputName);
  }
}

/** Joins two collections on fields, into rows with an `lhs` and an `rhs`. */
@TypeScript("schemas.Join") class Join<L, R> extends Transform<L, Row> {
  /** Pairs each element with each element of `right` that matches it. */
  static <A, B> Join<A, B> innerJoin(PCollection<B> right);
  /** Joins, and keeps the elements of the input that have no partner. */
  static <A, B> Join<A, B> leftOuterJoin(PCollection<B> right);
  /** Joins, and keeps the elements of `right` that have no partner. */
  static <A, B> Join<A, B> rightOuterJoin(PCollection<B> right);
  /** Joins, and keeps the elements of either side that have no partner. */
  static <A, B> Join<A, B> fullOuterJoin(PCollection<B> right);
  /** Names the fields that must be equal on both sides. */
  @Ours Join<L, R> using(String... names);
}
