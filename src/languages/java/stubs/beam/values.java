package org.apache.beam.sdk.values;

/** Anything that a transform can be applied to. */
@TypeScript("unknown") interface PInput {}

/** Anything that a transform can give. */
@TypeScript("unknown") interface POutput {}

/** The input of a transform that starts a pipeline. */
class PBegin implements PInput {
  /** Applies a transform, and gives its output. */
  <O> O apply(PTransform<PBegin, O> transform);
  /** Applies a transform under a name of your own, and gives its output. */
  <O> O apply(String name, PTransform<PBegin, O> transform);
  /** Gives the pipeline that this belongs to. */
  Pipeline getPipeline();
}

/** The output of a transform that gives no collection, such as a write. */
@TypeScript("void") class PDone implements POutput {
  /** Gives the value for `expand` to return when there is no output. */
  @TypeScript("undefined") static PDone in(Pipeline pipeline);
}

/** The elements at one point of a pipeline, which have no order and never change. */
class PCollection<T> implements PInput, POutput {
  /** Applies a transform, and gives its output. */
  <O> O apply(PTransform<PCollection<T>, O> transform);
  /** Applies a transform under a name of your own, and gives its output. */
  <O> O apply(String name, PTransform<PCollection<T>, O> transform);
  /** Gives the pipeline that this belongs to. */
  Pipeline getPipeline();
  /** Says how the elements are turned into bytes. */
  PCollection<T> setCoder(Coder<T> coder);
  /** Says what type the elements have, so that Beam can choose a coder. */
  PCollection<T> setTypeDescriptor(TypeDescriptor<T> type);
  /** Says which fields the rows have. */
  @TypeScript("$this.setCoder(beam.Coder.named(\"RowCoder\"))") PCollection<T> setRowSchema(Schema schema);
  /** Names this collection for messages. */
  @TypeScript("$this") PCollection<T> setName(String name);
  /** Gives the coder of the elements. */
  Coder<T> getCoder();
}

/** A collection in a form that a DoFn can read whole, as a side input. */
interface PCollectionView<T> extends Serializable {}

/** Several collections of one element type, as `Flatten` takes and `Partition` gives. */
class PCollectionList<T> implements PInput, POutput {
  /** Starts a list with one collection. */
  static <U> PCollectionList<U> of(PCollection<U> collection);
  /** Makes a list of these collections. */
  @TypeScript("beam.PCollectionList.of([...$collections])") static <U> PCollectionList<U> of(Iterable<PCollection<U>> collections);
  /** Starts a list with no collections. */
  static <U> PCollectionList<U> empty(Pipeline pipeline);
  /** Gives a new list with one more collection. */
  PCollectionList<T> and(PCollection<T> collection);
  /** Gives a new list with these collections added. */
  @TypeScript("$this.and([...$collections])") PCollectionList<T> and(Iterable<PCollection<T>> collections);
  /** Gives the collection at an index, counted from 0. */
  PCollection<T> get(int index);
  /** Gives all the collections. */
  List<PCollection<T>> getAll();
  /** Counts the collections. */
  int size();
  /** Applies a transform, and gives its output. */
  <O> O apply(PTransform<PCollectionList<T>, O> transform);
  /** Applies a transform under a name of your own, and gives its output. */
  <O> O apply(String name, PTransform<PCollectionList<T>, O> transform);
}

/** Several collections of any types, each under a tag. */
class PCollectionTuple implements PInput, POutput {
  /** Starts a tuple with one tagged collection. */
  static <T> PCollectionTuple of(TupleTag<T> tag, PCollection<T> collection);
  /** Starts a tuple with one tagged collection. */
  static <T> PCollectionTuple of(String tag, PCollection<T> collection);
  /** Gives a new tuple with one more tagged collection. */
  <T> PCollectionTuple and(TupleTag<T> tag, PCollection<T> collection);
  /** Gives a new tuple with one more tagged collection. */
  <T> PCollectionTuple and(String tag, PCollection<T> collection);
  /** Gives the collection under a tag. */
  <T> PCollection<T> get(TupleTag<T> tag);
  /** Gives the collection under a tag. */
  <T> PCollection<T> get(String tag);
  /** Tells whether a collection has this tag. */
  boolean has(TupleTag<?> tag);
  /** Tells whether a collection has this tag. */
  boolean has(String tag);
  /** Applies a transform, and gives its output. */
  <O> O apply(PTransform<PCollectionTuple, O> transform);
  /** Applies a transform under a name of your own, and gives its output. */
  <O> O apply(String name, PTransform<PCollectionTuple, O> transform);
}

/** A typed name for one of several inputs or outputs. */
class TupleTag<T> implements Serializable {
  /** Makes a tag unlike any other. */
  TupleTag() {}
  /** Makes a tag that equals any other with this id. */
  TupleTag(String id) {}
  /** Gives the text that identifies this tag. */
  String getId();
}

/** The tags of a ParDo's additional outputs. */
class TupleTagList implements Serializable {
  /** Gives a list with no tags. */
  static TupleTagList empty();
  /** Starts a list with one tag. */
  static TupleTagList of(TupleTag<?> tag);
  /** Makes a list of these tags. */
  static TupleTagList of(List<TupleTag<?>> tags);
  /** Gives a new list with one more tag. */
  TupleTagList and(TupleTag<?> tag);
  /** Gives a new list with these tags added. */
  TupleTagList and(List<TupleTag<?>> tags);
}

/** A key with a value, which is the element that transforms "per key" take. */
class KV<K, V> implements Serializable {
  /** Pairs a key with a value. */
  static <A, B> KV<A, B> of(A key, B value);
  /** Gives the key. */
  K getKey();
  /** Gives the value. */
  V getValue();
  /** Writes the pair as `KV{key, value}`. */
  String toString();

  /** Orders pairs by their keys. */
  @TypeScript("(left: beam.KV<$K, $V>, right: beam.KV<$K, $V>) => number") class OrderByKey<K, V> implements Comparator<KV<K, V>>, Serializable {
    /** Makes the comparator, which puts smaller keys first. */
    @TypeScript("jdk.Comparator.comparing((pair: beam.KV<$K, $V>) => pair.getKey())") OrderByKey() {}
  }

  /** Orders pairs by their values. */
  @TypeScript("(left: beam.KV<$K, $V>, right: beam.KV<$K, $V>) => number") class OrderByValue<K, V> implements Comparator<KV<K, V>>, Serializable {
    /** Makes the comparator, which puts smaller values first. */
    @TypeScript("jdk.Comparator.comparing((pair: beam.KV<$K, $V>) => pair.getValue())") OrderByValue() {}
  }
}

/** A value with its event time. */
class TimestampedValue<T> {
  /** Pairs a value with a timestamp. */
  static <U> TimestampedValue<U> of(U value, Instant timestamp);
  /** Gives the value. */
  T getValue();
  /** Gives the event time. */
  Instant getTimestamp();
}

/** A value with its event time, window and pane. */
class ValueInSingleWindow<T> {
  /** Gives the value. */
  T getValue();
  /** Gives the event time. */
  Instant getTimestamp();
  /** Gives the window that the value is in. */
  BoundedWindow getWindow();
  /** Gives the firing that produced the value. */
  PaneInfo getPaneInfo();
}

/** Tells Beam a type that Java forgets when the program runs, such as a lambda's result. */
class TypeDescriptor<T> implements Serializable {
  /** Captures the type argument, when written as `new TypeDescriptor<T>() {}`. */
  TypeDescriptor() {}
  /** Describes a class, as in `TypeDescriptor.of(Order.class)`. */
  @TypeScript("beam.TypeDescriptor.of<$U>()") static <U> TypeDescriptor<U> of(Class<U> type);
}

/** Descriptors of the common types, as `MapElements.into` takes them. */
@TypeScript("never") class TypeDescriptors {
  /** Describes `String`. */
  static TypeDescriptor<String> strings();
  /** Describes `Integer`. */
  static TypeDescriptor<Integer> integers();
  /** Describes `Long`. */
  static TypeDescriptor<Long> longs();
  /** Describes `Double`. */
  static TypeDescriptor<Double> doubles();
  /** Describes `Boolean`. */
  static TypeDescriptor<Boolean> booleans();
  /** Describes `Float`. */
  @TypeScript("beam.TypeDescriptor.of<number>()") static TypeDescriptor<Float> floats();
  /** Describes `Character`. */
  @TypeScript("beam.TypeDescriptor.of<string>()") static TypeDescriptor<Character> characters();
  /** Describes `BigInteger`. */
  @TypeScript("beam.TypeDescriptor.of<jdk.BigInteger>()") static TypeDescriptor<BigInteger> bigintegers();
  /** Describes `BigDecimal`. */
  @TypeScript("beam.TypeDescriptor.of<jdk.BigDecimal>()") static TypeDescriptor<BigDecimal> bigdecimals();
  /** Describes `Row`. */
  @TypeScript("beam.TypeDescriptor.of<schemas.Row>()") static TypeDescriptor<Row> rows();
  /** Describes `Void`. */
  @TypeScript("beam.TypeDescriptor.of<void>()") static TypeDescriptor<Void> voids();
  /** Describes `Void`. */
  @TypeScript("beam.TypeDescriptor.of<void>()") static TypeDescriptor<Void> nulls();
  /** Describes a `KV` with these types of key and value. */
  static <K, V> TypeDescriptor<KV<K, V>> kvs(TypeDescriptor<K> keyType, TypeDescriptor<V> valueType);
  /** Describes a `Map` with these types of key and value. */
  static <K, V> TypeDescriptor<Map<K, V>> maps(TypeDescriptor<K> keyType, TypeDescriptor<V> valueType);
  /** Describes a `List` of this type. */
  static <T> TypeDescriptor<List<T>> lists(TypeDescriptor<T> elementType);
  /** Describes a `Set` of this type. */
  static <T> TypeDescriptor<Set<T>> sets(TypeDescriptor<T> elementType);
  /** Describes an `Iterable` of this type. */
  static <T> TypeDescriptor<Iterable<T>> iterables(TypeDescriptor<T> elementType);
}

/** An element made of named fields, which a schema describes. */
@Module("beam/java/schemas") class Row implements Serializable {
  /** Starts a row with this schema. */
  static Builder withSchema(Schema schema);
  /** Starts a copy of a row, in which fields can be replaced. */
  static Builder fromRow(Row row);
  /** Makes a row whose every field is `null`. */
  @TypeScript("new schemas.Row($schema, $schema.fields.map(() => null))") static Row nullRow(Schema schema);
  /** Reads the field with this name, which holds a `String`. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable String getString(String name);
  /** Reads the field at this index, which holds a `String`. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable String getString(int index);
  /** Reads the field with this name, which holds an `Integer`. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable Integer getInt32(String name);
  /** Reads the field at this index, which holds an `Integer`. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable Integer getInt32(int index);
  /** Reads the field with this name, which holds a `Long`. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable Long getInt64(String name);
  /** Reads the field at this index, which holds a `Long`. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable Long getInt64(int index);
  /** Reads the field with this name, which holds a `Double`. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable Double getDouble(String name);
  /** Reads the field at this index, which holds a `Double`. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable Double getDouble(int index);
  /** Reads the field with this name, which holds a `Float`. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable Float getFloat(String name);
  /** Reads the field at this index, which holds a `Float`. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable Float getFloat(int index);
  /** Reads the field with this name, which holds a `Boolean`. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable Boolean getBoolean(String name);
  /** Reads the field at this index, which holds a `Boolean`. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable Boolean getBoolean(int index);
  /** Reads the field with this name, which holds a `BigDecimal`. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable BigDecimal getDecimal(String name);
  /** Reads the field at this index, which holds a `BigDecimal`. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable BigDecimal getDecimal(int index);
  /** Reads the field with this name, which holds a point in time. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable ReadableInstant getDateTime(String name);
  /** Reads the field at this index, which holds a point in time. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable ReadableInstant getDateTime(int index);
  /** Reads the field with this name, which holds a row. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable Row getRow(String name);
  /** Reads the field at this index, which holds a row. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable Row getRow(int index);
  /** Reads the field with this name, which holds any type of value. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable <T> T getValue(String name);
  /** Reads the field at this index, which holds any type of value. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable <T> T getValue(int index);
  /** Reads the field with this name, which holds a list. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable <T> List<T> getArray(String name);
  /** Reads the field with this name, which holds an iterable. */
  @TypeScript("$this.getValue<$returns>($name)") @Nullable <T> List<T> getIterable(String name);
  /** Reads the field at this index, which holds a list. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable <T> List<T> getArray(int index);
  /** Reads the field at this index, which holds an iterable. */
  @TypeScript("$this.getValue<$returns>($index)") @Nullable <T> List<T> getIterable(int index);
  /** Gives the values of the fields, in order. */
  List<Object> getValues();
  /** Counts the fields. */
  @TypeScript("$this.getValues().length") int getFieldCount();
  /** Gives the schema of this row. */
  Schema getSchema();
  /** Writes the fields with their names. */
  String toString();

  /** A row that is being put together. */
  @Named("RowBuilder") class Builder {
    /** Fills the next field. */
    @TypeScript("$this.addValues($value)") Builder addValue(Object value);
    /** Fills the next fields, in order. */
    Builder addValues(Object... values);
    /** Fills the next fields, in order. */
    @TypeScript("$this.addValues(...$values)") Builder addValues(List<Object> values);
    /** Fills the field with this name. */
    Builder withFieldValue(String name, Object value);
    /** Finishes the row. */
    Row build();
  }
}
