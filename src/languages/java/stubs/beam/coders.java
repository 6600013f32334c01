package org.apache.beam.sdk.coders;

/** Turns elements into bytes and back, so that they can travel between workers. */
@Extendable class Coder<T> implements Serializable {
  /** Is called by the constructor of a subclass. */
  Coder() {}
}

/** The class to extend for a coder of your own. */
@Extendable @Named("Coder") class CustomCoder<T> extends Coder<T> {
  /** Is called by the constructor of a subclass. */
  CustomCoder() {}
}

/** The class to extend for a coder that has no parts and no settings. */
@Extendable @Named("Coder") class AtomicCoder<T> extends Coder<T> {
  /** Is called by the constructor of a subclass. */
  AtomicCoder() {}
}

/** The table of which coder serves which class. */
class CoderRegistry {
  /** Makes a coder the default for a class. */
  void registerCoderForClass(Class<?> type, Coder<?> coder);
  /** Makes a coder the default for a described type. */
  void registerCoderForType(TypeDescriptor<?> type, Coder<?> coder);
}

/** Encodes strings as UTF-8. */
@TypeScript("beam.Coder<any>") class StringUtf8Coder extends Coder<String> {
  /** Gives the coder of strings as UTF-8. */
  static StringUtf8Coder of();
}

/** Encodes integers in one to five bytes. */
@TypeScript("beam.Coder<any>") class VarIntCoder extends Coder<Integer> {
  /** Gives the coder of integers in one to five bytes. */
  static VarIntCoder of();
}

/** Encodes longs in one to ten bytes. */
@TypeScript("beam.Coder<any>") class VarLongCoder extends Coder<Long> {
  /** Gives the coder of longs in one to ten bytes. */
  static VarLongCoder of();
}

/** Encodes doubles in eight bytes. */
@TypeScript("beam.Coder<any>") class DoubleCoder extends Coder<Double> {
  /** Gives the coder of doubles in eight bytes. */
  static DoubleCoder of();
}

/** Encodes instants in eight bytes. */
@TypeScript("beam.Coder<any>") class InstantCoder extends Coder<Instant> {
  /** Gives the coder of instants in eight bytes. */
  static InstantCoder of();
}

/** Encodes integers in four bytes. */
@TypeScript("beam.Coder<any>") class BigEndianIntegerCoder extends Coder<Integer> {
  /** Gives the coder of integers in four bytes. */
  @TypeScript("beam.Coder.named<any>(\"BigEndianIntegerCoder\")") static BigEndianIntegerCoder of();
}

/** Encodes integers as their digits. */
@TypeScript("beam.Coder<any>") class TextualIntegerCoder extends Coder<Integer> {
  /** Gives the coder of integers as their digits. */
  @TypeScript("beam.Coder.named<any>(\"TextualIntegerCoder\")") static TextualIntegerCoder of();
}

/** Encodes longs in eight bytes. */
@TypeScript("beam.Coder<any>") class BigEndianLongCoder extends Coder<Long> {
  /** Gives the coder of longs in eight bytes. */
  @TypeScript("beam.Coder.named<any>(\"BigEndianLongCoder\")") static BigEndianLongCoder of();
}

/** Encodes floats in four bytes. */
@TypeScript("beam.Coder<any>") class FloatCoder extends Coder<Float> {
  /** Gives the coder of floats in four bytes. */
  @TypeScript("beam.Coder.named<any>(\"FloatCoder\")") static FloatCoder of();
}

/** Encodes booleans in one byte. */
@TypeScript("beam.Coder<any>") class BooleanCoder extends Coder<Boolean> {
  /** Gives the coder of booleans in one byte. */
  @TypeScript("beam.Coder.named<any>(\"BooleanCoder\")") static BooleanCoder of();
}

/** Encodes arrays of bytes. */
@TypeScript("beam.Coder<any>") class ByteArrayCoder extends Coder<byte[]> {
  /** Gives the coder of arrays of bytes. */
  @TypeScript("beam.Coder.named<any>(\"ByteArrayCoder\")") static ByteArrayCoder of();
}

/** Encodes whole numbers of any size. */
@TypeScript("beam.Coder<any>") class BigIntegerCoder extends Coder<BigInteger> {
  /** Gives the coder of whole numbers of any size. */
  @TypeScript("beam.Coder.named<any>(\"BigIntegerCoder\")") static BigIntegerCoder of();
}

/** Encodes exact decimal numbers. */
@TypeScript("beam.Coder<any>") class BigDecimalCoder extends Coder<BigDecimal> {
  /** Gives the coder of exact decimal numbers. */
  @TypeScript("beam.Coder.named<any>(\"BigDecimalCoder\")") static BigDecimalCoder of();
}

/** Encodes `Void` in no bytes at all. */
@TypeScript("beam.Coder<any>") class VoidCoder extends Coder<Void> {
  /** Gives the coder of `Void` in no bytes at all. */
  @TypeScript("beam.Coder.named<any>(\"VoidCoder\")") static VoidCoder of();
}

/** Encodes pairs. */
@TypeScript("beam.Coder<beam.KV<$K, $V>>") class KvCoder<K, V> extends Coder<KV<K, V>> {
  /** Makes a coder of pairs from those of the keys and the values. */
  static <A, B> KvCoder<A, B> of(Coder<A> keyCoder, Coder<B> valueCoder);
}

/** Encodes lists. */
@TypeScript("beam.Coder<($T)[]>") class ListCoder<T> extends Coder<List<T>> {
  /** Makes a coder of lists from that of the elements. */
  static <U> ListCoder<U> of(Coder<U> elementCoder);
}

/** Encodes iterables. */
@TypeScript("never") class IterableCoder implements Serializable {
  /** Makes a coder of iterables from that of the elements. */
  @TypeScript("beam.Coder.named<Iterable<$T>>(\"IterableCoder\", $elementCoder)") static <T> Coder<Iterable<T>> of(Coder<T> elementCoder);
}

/** Encodes sets. */
@TypeScript("never") class SetCoder implements Serializable {
  /** Makes a coder of sets from that of the elements. */
  @TypeScript("beam.Coder.named<jdk.JavaSet<$T>>(\"SetCoder\", $elementCoder)") static <T> Coder<Set<T>> of(Coder<T> elementCoder);
}

/** Encodes maps. */
@TypeScript("never") class MapCoder implements Serializable {
  /** Makes a coder of maps from those of the keys and the values. */
  @TypeScript("beam.Coder.named<jdk.JavaMap<$K, $V>>(\"MapCoder\", $keyCoder, $valueCoder)") static <K, V> Coder<Map<K, V>> of(Coder<K> keyCoder, Coder<V> valueCoder);
}

/** Encodes values that may be `null`, which most coders refuse. */
@TypeScript("never") class NullableCoder implements Serializable {
  /** Wraps a coder so that it takes `null` too. */
  static <T> Coder<T> of(Coder<T> coder);
}

/** Encodes any `Serializable` class, though not reliably enough for keys. */
@Named("Coder") class SerializableCoder<T> extends Coder<T> {
  /** Gives the coder of a class. */
  @TypeScript("beam.Coder.named<$U>(\"SerializableCoder\")") static <U> SerializableCoder<U> of(Class<U> type);
}

/** Encodes rows. */
@TypeScript("beam.Coder<schemas.Row>") class RowCoder extends Coder<Row> {
  /** Gives the coder of rows with this schema. */
  @TypeScript("beam.Coder.named<schemas.Row>(\"RowCoder\")") static RowCoder of(Schema schema);
}
