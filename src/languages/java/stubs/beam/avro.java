package org.apache.beam.sdk.extensions.avro.coders;

/** Encodes the fields of a class in Avro's format. */
@Named("Coder") class AvroCoder<T> extends Coder<T> {
  /** Gives the coder of a class. */
  @TypeScript("beam.Coder.named<$U>(\"AvroCoder\")") static <U> AvroCoder<U> of(Class<U> type);
}
