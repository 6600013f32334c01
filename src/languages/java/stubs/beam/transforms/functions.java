package org.apache.beam.sdk.transforms;

/** A step of a pipeline; extend it to make one step out of several. */
@Extendable class PTransform<I, O> implements Serializable {
  /** Makes a transform that is named after its class. */
  PTransform() {}
  /** Makes a transform with this name. */
  PTransform(String name) {}
  /** Makes a named transform of a function that applies other transforms. */
  static <A, B> PTransform<A, B> compose(String name, SerializableFunction<A, B> expand);
  /** Applies the steps that this transform is made of, once, as the pipeline is built. */
  O expand(I input);
  /** Gives the name that the step has unless `apply` is given another. */
  String getName();
}

/** Short for a `PTransform` from one `PCollection` to another. */
@Ours class Transform<I, O> extends PTransform<PCollection<I>, PCollection<O>> {}

/** A function that Beam can send to workers, and that may throw any exception. */
@FunctionalInterface interface ProcessFunction<I, O> extends Serializable {
  /** Calls the function. */
  O apply(I input) throws Exception;
}

/** A function that Beam can send to workers. */
@Extendable interface SerializableFunction<I, O> extends ProcessFunction<I, O> {}

/** A function of two values that Beam can send to workers. */
@Extendable interface SerializableBiFunction<A, B, O> extends BiFunction<A, B, O>, Serializable {}

/** A comparator that Beam can send to workers. */
@Extendable interface SerializableComparator<T> extends Comparator<T>, Serializable {}

/** A function written as a class, from which Beam can read the type of the result. */
@Extendable class SimpleFunction<I, O> implements SerializableFunction<I, O> {
  /** Is called by the constructor of a subclass. */
  SimpleFunction() {}
  /** Makes the output for one input. */
  O apply(I input);
}

/** A function written as a class, like `SimpleFunction`, that may throw any exception. */
@Extendable @Named("SimpleFunction") class InferableFunction<I, O> extends @Ours SimpleFunction<I, O> {
  /** Is called by the constructor of a subclass. */
  InferableFunction() {}
}
