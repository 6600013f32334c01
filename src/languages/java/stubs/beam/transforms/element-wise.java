package org.apache.beam.sdk.transforms;

/** The types for catching what a mapping throws. */
@TypeScript("never") class WithFailures {
  /** An element together with what it made the function throw. */
  interface ExceptionElement<I> {
    /** Gives the element that failed. */
    I element();
    /** Gives the exception that was thrown. */
    Exception exception();
  }

  /** The two outputs of a mapping that catches exceptions. */
  @Named("WithFailures") interface Result<O, F> {
    /** Gives what was made of the elements that succeeded. */
    O output();
    /** Gives what was made of the elements that failed. */
    PCollection<F> failures();
  }
}

/** What `MapElements` and `FlatMapElements` have in common. */
@Ours class Mapping<I, O> extends Transform<I, O> {
  /** Says what type the handler of `exceptionsVia` gives. */
  Mapping<I, O> exceptionsInto(TypeDescriptor<?> type);
  /** Catches exceptions, and sends what the handler makes of each to a second output. */
  <F> PTransform<PCollection<I>, WithFailures.Result<PCollection<O>, F>> exceptionsVia(ProcessFunction<WithFailures.ExceptionElement<I>, F> handler);
}

/** Turns each element into exactly one output. */
@TypeScript("beam.Mapping<$I, $O>") class MapElements<I, O> extends Mapping<I, O> {
  /** Takes a function written as a class, which needs no `into`. */
  static <A, B> MapElements<A, B> via(SimpleFunction<A, B> fn);
  /** Says what type the outputs have, before `via` takes a lambda. */
  static <B> Into<B> into(TypeDescriptor<B> outputType);

  /** A `MapElements` that still needs its function. */
  @Ours @TypeScript("ReturnType<typeof beam.MapElements.into<$O>>") class Into<O> {
    /** Takes the function that turns an element into exactly one output. */
    <A> MapElements<A, O> via(ProcessFunction<A, O> fn);
  }
}

/** Turns each element into any number of outputs. */
@TypeScript("beam.Mapping<$I, $O>") class FlatMapElements<I, O> extends Mapping<I, O> {
  /** Takes a function written as a class, which needs no `into`. */
  static <A, B> FlatMapElements<A, B> via(SimpleFunction<A, Iterable<B>> fn);
  /** Says what type the outputs have, before `via` takes a lambda. */
  static <B> Into<B> into(TypeDescriptor<B> outputType);

  /** A `FlatMapElements` that still needs its function. */
  @Ours @TypeScript("ReturnType<typeof beam.FlatMapElements.into<$O>>") class Into<O> {
    /** Takes the function that turns an element into any number of outputs. */
    <A> FlatMapElements<A, O> via(ProcessFunction<A, Iterable<O>> fn);
  }
}

/** Changes the value of each pair, and keeps its key. */
@TypeScript("ReturnType<typeof beam.MapValues.into<$O>>") class MapValues<O> implements Serializable {
  /** Says what type the new values have. */
  static <B> MapValues<B> into(TypeDescriptor<B> type);
  /** Takes the function that makes each new value. */
  <K, A> Transform<KV<K, A>, KV<K, O>> via(SerializableFunction<A, O> fn);
}

/** Changes the key of each pair, and keeps its value. */
@TypeScript("ReturnType<typeof beam.MapKeys.into<$O>>") class MapKeys<O> implements Serializable {
  /** Says what type the new keys have. */
  static <B> MapKeys<B> into(TypeDescriptor<B> type);
  /** Takes the function that makes each new key. */
  <V, A> Transform<KV<A, V>, KV<O, V>> via(SerializableFunction<A, O> fn);
}

/** Keeps some elements and drops the rest. */
@TypeScript("beam.Transform<$T, $T>") class Filter<T> extends Transform<T, T> {
  /** Keeps the elements for which the function gives true. */
  static <U> Filter<U> by(ProcessFunction<U, Boolean> predicate);
  /** Keeps the elements that are less than the value. */
  static <U> Filter<U> lessThan(U value);
  /** Keeps the elements that are at most the value. */
  static <U> Filter<U> lessThanEq(U value);
  /** Keeps the elements that are greater than the value. */
  static <U> Filter<U> greaterThan(U value);
  /** Keeps the elements that are at least the value. */
  static <U> Filter<U> greaterThanEq(U value);
  /** Keeps the elements that are equal to the value. */
  static <U> Filter<U> equal(U value);
}

/** Keeps only the key of each pair. */
@TypeScript("never") class Keys implements Serializable {
  /** Makes the transform that drops each value. */
  static <K> Transform<KV<K, ?>, K> create();
}

/** Keeps only the value of each pair. */
@TypeScript("never") class Values implements Serializable {
  /** Makes the transform that drops each key. */
  static <V> Transform<KV<?, V>, V> create();
}

/** Swaps the key and the value of each pair. */
@TypeScript("never") class KvSwap implements Serializable {
  /** Makes the transform that turns `KV{a, b}` into `KV{b, a}`. */
  static <K, V> Transform<KV<K, V>, KV<V, K>> create();
}

/** Turns each element into a pair, with the element as its value. */
class WithKeys<K, V> extends Transform<V, KV<K, V>> {
  /** Gives each element the key that the function makes of it. */
  static <A, B> WithKeys<A, B> of(SerializableFunction<B, A> keyOf);
  /** Gives every element the same key. */
  static <A, B> WithKeys<A, B> of(A key);
  /** Says what type the keys have, which a lambda does not show. */
  WithKeys<K, V> withKeyType(TypeDescriptor<K> type);
}

/** Turns elements into text. */
@TypeScript("never") class ToString {
  /** Calls `toString` on each element. */
  static Transform<?, String> elements();
  /** Joins the key and the value of each element with a comma. */
  static Transform<?, String> kvs();
  /** Joins the key and the value of each element with the separator. */
  static Transform<?, String> kvs(String separator);
  /** Joins the items of each element with a comma. */
  static Transform<?, String> iterables();
  /** Joins the items of each element with the separator. */
  static Transform<?, String> iterables(String separator);
}

/** Transforms that apply a regular expression to each string. */
@TypeScript("never") class Regex {
  /** Keeps the strings that match as a whole. */
  static Transform<String, String> matches(String regex);
  /** Emits one group of each string that matches as a whole. */
  static Transform<String, String> matches(String regex, int group);
  /** Emits the first match in each string that has one. */
  static Transform<String, String> find(String regex);
  /** Emits one group of the first match in each string. */
  static Transform<String, String> find(String regex, int group);
  /** Emits one group of each string that matches as a whole. */
  static Transform<String, String> matches(String regex, String group);
  /** Emits one group of the first match in each string. */
  static Transform<String, String> find(String regex, String group);
  /** Replaces every match in each string. */
  static Transform<String, String> replaceAll(String regex, String replacement);
  /** Replaces the first match in each string. */
  static Transform<String, String> replaceFirst(String regex, String replacement);
  /** Emits the match and all its groups, for each string that matches as a whole. */
  static Transform<String, List<String>> allMatches(String regex);
  /** Emits the match and all its groups, for the first match in each string. */
  static Transform<String, List<String>> findAll(String regex);
  /** Pairs two groups of each string that matches as a whole. */
  static Transform<String, KV<String, String>> matchesKV(String regex, int keyGroup, int valueGroup);
  /** Pairs two groups of the first match in each string. */
  static Transform<String, KV<String, String>> findKV(String regex, int keyGroup, int valueGroup);
  /** Pairs two groups of each string that matches as a whole. */
  static Transform<String, KV<String, String>> matchesKV(String regex, String keyGroup, String valueGroup);
  /** Pairs two groups of the first match in each string. */
  static Transform<String, KV<String, String>> findKV(String regex, String keyGroup, String valueGroup);
  /** Emits the parts between matches, without the empty ones. */
  static Transform<String, String> split(String regex);
  /** Emits the parts between matches, with the empty ones if asked. */
  static Transform<String, String> split(String regex, boolean keepEmpty);
  /** Keeps the strings that match as a whole. */
  static Transform<String, String> matches(Pattern regex);
  /** Emits one group of each string that matches as a whole. */
  static Transform<String, String> matches(Pattern regex, int group);
  /** Emits the first match in each string that has one. */
  static Transform<String, String> find(Pattern regex);
  /** Emits one group of the first match in each string. */
  static Transform<String, String> find(Pattern regex, int group);
  /** Emits one group of each string that matches as a whole. */
  static Transform<String, String> matches(Pattern regex, String group);
  /** Emits one group of the first match in each string. */
  static Transform<String, String> find(Pattern regex, String group);
  /** Replaces every match in each string. */
  static Transform<String, String> replaceAll(Pattern regex, String replacement);
  /** Replaces the first match in each string. */
  static Transform<String, String> replaceFirst(Pattern regex, String replacement);
  /** Emits the match and all its groups, for each string that matches as a whole. */
  static Transform<String, List<String>> allMatches(Pattern regex);
  /** Emits the match and all its groups, for the first match in each string. */
  static Transform<String, List<String>> findAll(Pattern regex);
  /** Pairs two groups of each string that matches as a whole. */
  static Transform<String, KV<String, String>> matchesKV(Pattern regex, int keyGroup, int valueGroup);
  /** Pairs two groups of the first match in each string. */
  static Transform<String, KV<String, String>> findKV(Pattern regex, int keyGroup, int valueGroup);
  /** Pairs two groups of each string that matches as a whole. */
  static Transform<String, KV<String, String>> matchesKV(Pattern regex, String keyGroup, String valueGroup);
  /** Pairs two groups of the first match in each string. */
  static Transform<String, KV<String, String>> findKV(Pattern regex, String keyGroup, String valueGroup);
  /** Emits the parts between matches, without the empty ones. */
  static Transform<String, String> split(Pattern regex);
  /** Emits the parts between matches, with the empty ones if asked. */
  static Transform<String, String> split(Pattern regex, boolean keepEmpty);
}
