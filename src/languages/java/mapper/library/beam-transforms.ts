function numberAggregate(name: string): string {
  const methods = [
    ["Integer", "integers"],
    ["Long", "longs"],
    ["Double", "doubles"],
  ].map(
    ([type, plural]) => `
  static Combine.CombineFn<${type}, ?, ${type}> of${type}s()
  static Combine.Globally<${type}, ${type}> ${plural}Globally()
  static <K> Combine.PerKey<K, ${type}, ${type}> ${plural}PerKey()`,
  );
  return `class ${name} = never${methods.join("")}`;
}

function extreme(name: string): string {
  return `${numberAggregate(name)}
  static <T> Combine.CombineFn<T, ?, T> of(Comparator<T>?)
  static <T> Combine.CombineFn<T, ?, T> naturalOrder() = #${name}.of<$T>()
  static <T> Combine.Globally<T, T> globally(Comparator<T>?)
  static <K, T> Combine.PerKey<K, T, T> perKey(Comparator<T>?)`;
}

/** Beam's transforms. The notation is that of `signatures.ts`. */
export const BEAM_TRANSFORMS = `
package org.apache.beam.sdk.transforms
open class PTransform<I, O>
  new(String?)
  static <A, B> PTransform<A, B> compose(String, SerializableFunction<A, B>)
  O expand(I)
  String getName()
class Transform<I, O> : PTransform<PCollection<I>, PCollection<O>>
functional ProcessFunction<I, O>
  O apply(I)
open interface SerializableFunction<I, O> : ProcessFunction<I, O>
open interface SerializableBiFunction<A, B, O> : BiFunction<A, B, O>
open interface SerializableComparator<T> : Comparator<T>
open class SimpleFunction<I, O> : SerializableFunction<I, O>
  new()
  O apply(I)
open class InferableFunction<I, O> : SimpleFunction<I, O> as SimpleFunction
  new()

open class DoFn<I, O>
  new()
  Duration getAllowedTimestampSkew()
interface DoFn.OutputReceiver<T>
  void output(T)
  void outputWithTimestamp(T, Instant)
interface DoFn.MultiOutputReceiver
  <T> DoFn.OutputReceiver<T> get(TupleTag<T>)
class DoFn.StartBundleContext<I, O> as ProcessContext
  PipelineOptions getPipelineOptions()
class DoFn.FinishBundleContext<I, O> : DoFn.StartBundleContext<I, O> as ProcessContext
  void output(O, Instant, BoundedWindow)
class DoFn.WindowedContext<I, O> : DoFn.StartBundleContext<I, O> as ProcessContext
  void output(O)
  <T> void output(TupleTag<T>, T)
  void outputWithTimestamp(O, Instant)
  <T> void outputWithTimestamp(TupleTag<T>, T, Instant) = $0.get($1).outputWithTimestamp($2, $3)
class DoFn.ProcessContext<I, O> : DoFn.WindowedContext<I, O>
  I element()
  Instant timestamp()
  PaneInfo pane()
  <T> T sideInput(PCollectionView<T>)
class DoFn.OnTimerContext<I, O> : DoFn.WindowedContext<I, O> as ProcessContext
  Instant timestamp|fireTimestamp()
  BoundedWindow window()
  TimeDomain timeDomain()
class DoFn.OnWindowExpirationContext<I, O> : DoFn.WindowedContext<I, O> as ProcessContext
  BoundedWindow window()
class ParDo = never
  static <I, O> ParDo.SingleOutput<I, O> of(DoFn<I, O>)
class ParDo.SingleOutput<I, O> : Transform<I, O> as ParDo
  ParDo.SingleOutput<I, O> withSideInputs(PCollectionView<?>...)
  ParDo.SingleOutput<I, O> withSideInputs(Iterable<PCollectionView<?>>)
  ParDo.SingleOutput<I, O> withSideInput(String, PCollectionView<?>)
  ParDo.MultiOutput<I, O> withOutputTags(TupleTag<O>, TupleTagList)
class ParDo.MultiOutput<I, O> : PTransform<PCollection<I>, PCollectionTuple> = #ParDo<$I, $O, #PCollectionTuple>
  ParDo.MultiOutput<I, O> withSideInputs(PCollectionView<?>...)
  ParDo.MultiOutput<I, O> withSideInputs(Iterable<PCollectionView<?>>)
  ParDo.MultiOutput<I, O> withSideInput(String, PCollectionView<?>)

class Create = never
  static <T> Create.Values<T> of(Iterable<T>)
  static <K, V> Create.Values<KV<K, V>> of(Map<K, V>)
  static <T> Create.Values<T> of(T, T...)
  static <T> Create.Values<T> empty(Coder<T>)
  static <T> Create.Values<T> empty(TypeDescriptor<T>)
  static <T> Create.TimestampedValues<T> timestamped(List<TimestampedValue<T>>)
  static <T> Create.TimestampedValues<T> timestamped(TimestampedValue<T>, TimestampedValue<T>...)
  static <T> Create.TimestampedValues<T> timestamped(List<T>, List<Long>)
class Create.TimestampedValues<T> : Create.Values<T> as Source
class Create.Values<T> : PTransform<PBegin, PCollection<T>> as Source
  Create.Values<T> withCoder(Coder<T>) = $0
  Create.Values<T> withRowSchema(Schema) = $0
  Create.Values<T> withType(TypeDescriptor<T>) = $0
class Impulse : PTransform<PBegin, PCollection<byte[]>> = #Source<number[]>
  static Impulse create()

class WithFailures = never
interface WithFailures.ExceptionElement<I>
  I element()
  Exception exception()
interface WithFailures.Result<O, F> as WithFailures
  O output()
  PCollection<F> failures()
class Mapping<I, O> : Transform<I, O>
  Mapping<I, O> exceptionsInto(TypeDescriptor<?>)
  <F> PTransform<PCollection<I>, WithFailures.Result<PCollection<O>, F>>
    exceptionsVia(ProcessFunction<WithFailures.ExceptionElement<I>, F>)
class MapElements<I, O> : Mapping<I, O> = #Mapping<$I, $O>
  static <A, B> MapElements<A, B> via(SimpleFunction<A, B>)
  static <B> MapElements.Into<B> into(TypeDescriptor<B>)
class MapElements.Into<O> = ReturnType<typeof #MapElements.into<$O>>
  <A> MapElements<A, O> via(ProcessFunction<A, O>)
class FlatMapElements<I, O> : Mapping<I, O> = #Mapping<$I, $O>
  static <A, B> FlatMapElements<A, B> via(SimpleFunction<A, Iterable<B>>)
  static <B> FlatMapElements.Into<B> into(TypeDescriptor<B>)
class FlatMapElements.Into<O> = ReturnType<typeof #FlatMapElements.into<$O>>
  <A> FlatMapElements<A, O> via(ProcessFunction<A, Iterable<O>>)
class MapValues<O> = ReturnType<typeof #MapValues.into<$O>>
  static <B> MapValues<B> into(TypeDescriptor<B>)
  <K, A> Transform<KV<K, A>, KV<K, O>> via(SerializableFunction<A, O>)
class MapKeys<O> = ReturnType<typeof #MapKeys.into<$O>>
  static <B> MapKeys<B> into(TypeDescriptor<B>)
  <A, V> Transform<KV<A, V>, KV<O, V>> via(SerializableFunction<A, O>)
class Filter<T> : Transform<T, T> = #Transform<$T, $T>
  static <U> Filter<U> by(ProcessFunction<U, Boolean>)
  static <U> Filter<U> lessThan|lessThanEq|greaterThan|greaterThanEq|equal(U)
class Keys = never
  static <K> Transform<KV<K, ?>, K> create()
class Values = never
  static <V> Transform<KV<?, V>, V> create()
class KvSwap = never
  static <K, V> Transform<KV<K, V>, KV<V, K>> create()
class WithKeys<K, V> : Transform<V, KV<K, V>> = #Transform<$V, #KV<$K, $V>>
  static <A, B> WithKeys<A, B> of(SerializableFunction<B, A>)
  static <A, B> WithKeys<A, B> of(A)
  WithKeys<K, V> withKeyType(TypeDescriptor<K>) = $0
class ToString = never
  static Transform<?, String> elements()
  static Transform<?, String> kvs|iterables(String?)
class Regex = never
${["String", "Pattern"]
  .map(
    (regex) => `  static Transform<String, String> matches|find(${regex}, int?)
  static Transform<String, String> matches|find|replaceAll|replaceFirst(${regex}, String)
  static Transform<String, List<String>> allMatches|findAll(${regex})
  static Transform<String, KV<String, String>> matchesKV|findKV(${regex}, int, int)
  static Transform<String, KV<String, String>> matchesKV|findKV(${regex}, String, String)
  static Transform<String, String> split(${regex}, boolean?)`,
  )
  .join("\n")}
class Flatten = never
  static <T> PTransform<PCollectionList<T>, PCollection<T>> pCollections()
  static <T> Transform<Iterable<T>, T> iterables()
  static <T> Transform<T, T> with(PCollection<T>)
  static <T> Transform<T, T> with(PTransform<PBegin, PCollection<T>>)
class Partition = never
  static <T> PTransform<PCollection<T>, PCollectionList<T>> of(int, Partition.PartitionFn<T>)
  static <T> PTransform<PCollection<T>, PCollectionList<T>>
    of(int, Partition.PartitionWithSideInputsFn<T>, Requirements)
functional Partition.PartitionFn<T>
  int partitionFor(T, int)
functional Partition.PartitionWithSideInputsFn<T>
  int partitionFor(T, int, Contextful.Fn.Context)
class Contextful = never
class Contextful.Fn = never
class Contextful.Fn.Context as SideInputs
  <T> T sideInput(PCollectionView<T>)
class Requirements = #PCollectionView<unknown>[]
  static Requirements requiresSideInputs(PCollectionView<?>...) = [$1]
class Reshuffle = never
  static <K, V> Transform<KV<K, V>, KV<K, V>> of() = #Reshuffle.of()
  static <T> Transform<T, T> viaRandomKey()
class Tee = never
  static <T> Transform<T, T> of(PTransform<PCollection<T>, ?>)
  static <T> Transform<T, T> of(Consumer<PCollection<T>>)
class View = never
  static <T> View.AsSingleton<T> asSingleton()
  static <T> PTransform<PCollection<T>, PCollectionView<List<T>>> asList()
  static <T> PTransform<PCollection<T>, PCollectionView<Iterable<T>>> asIterable()
  static <K, V> PTransform<PCollection<KV<K, V>>, PCollectionView<Map<K, V>>> asMap()
  static <K, V> PTransform<PCollection<KV<K, V>>, PCollectionView<Map<K, Iterable<V>>>> asMultimap()
class View.AsSingleton<T> : PTransform<PCollection<T>, PCollectionView<T>>
  View.AsSingleton<T> withDefaultValue(T)

class GroupByKey<K, V> : Transform<KV<K, V>, KV<K, Iterable<V>>> = #Transform<#KV<$K, $V>, #KV<$K, Iterable<$V>>>
  static <A, B> GroupByKey<A, B> create()
class GroupIntoBatches<K, V> : Transform<KV<K, V>, KV<K, Iterable<V>>>
  static <A, B> GroupIntoBatches<A, B> ofSize(long)
  GroupIntoBatches<K, V> withMaxBufferingDuration(Duration)
class Distinct<T> : Transform<T, T> = #Transform<$T, $T>
  static <U> Distinct<U> create()
  static <U, Id> Distinct<U> withRepresentativeValueFn(SerializableFunction<U, Id>)
  Distinct<T> withRepresentativeType(TypeDescriptor<?>) = $0
class Sets = never
  static <T> Transform<T, T> intersectDistinct|intersectAll|exceptDistinct|exceptAll(PCollection<T>)
  static <T> Transform<T, T> unionDistinct|unionAll(PCollection<T>)

class Combine = never
  static <I, O> Combine.Globally<I, O> globally(Combine.CombineFn<I, ?, O>)
  static <T> Combine.Globally<T, T> globally(SerializableFunction<Iterable<T>, T>)
  static <T> Combine.Globally<T, T> globally(SerializableBiFunction<T, T, T>)
  static <K, I, O> Combine.PerKey<K, I, O> perKey(Combine.CombineFn<I, ?, O>)
  static <K, T> Combine.PerKey<K, T, T> perKey(SerializableFunction<Iterable<T>, T>)
  static <K, T> Combine.PerKey<K, T, T> perKey(SerializableBiFunction<T, T, T>)
  static <K, I, O> Combine.PerKey<K, Iterable<I>, O> groupedValues(Combine.CombineFn<I, ?, O>)
  static <K, T> Combine.PerKey<K, Iterable<T>, T> groupedValues(SerializableFunction<Iterable<T>, T>)
class Combine.Globally<I, O> : Transform<I, O> as CombineGlobally
  Combine.Globally<I, O> withoutDefaults()
  Combine.Globally<I, O> withFanout(int) = $0
  PTransform<PCollection<I>, PCollectionView<O>> asSingletonView()
class Combine.PerKey<K, I, O> : Transform<KV<K, I>, KV<K, O>> as CombinePerKey
  Combine.PerKey<K, I, O> withHotKeyFanout(int) = $0
open class Combine.CombineFn<I, A, O>
  new()
  A createAccumulator()
  A addInput(A, I)
  A mergeAccumulators(Iterable<A>)
  O extractOutput(A)
open class Combine.BinaryCombineFn<T> : Combine.CombineFn<T, ?, T>
  new()
  T apply(T, T)
  T identity()
open class Combine.BinaryCombineIntegerFn : Combine.CombineFn<Integer, ?, Integer> as BinaryCombineFn
    = #BinaryCombineFn<number>
  new()
open class Combine.BinaryCombineLongFn : Combine.CombineFn<Long, ?, Long> as BinaryCombineFn = #BinaryCombineFn<number>
  new()
open class Combine.BinaryCombineDoubleFn : Combine.CombineFn<Double, ?, Double>
  new()
open class Combine.AccumulatingCombineFn<I, A, O> : Combine.CombineFn<I, A, O>
  new()
open interface Combine.AccumulatingCombineFn.Accumulator<I, A, O> as Accumulating
  void addInput(I)
  void mergeAccumulator(A)
  O extractOutput()
class CombineFns = never
  static CombineFns.ComposedCombineFn<?> compose()
class CombineFns.ComposedCombineFn<T> : Combine.CombineFn<T, ?, CombineFns.CoCombineResult>
  <E, I, O> CombineFns.ComposedCombineFn<E> with(SimpleFunction<E, I>, Combine.CombineFn<I, ?, O>, TupleTag<O>)
class CombineFns.CoCombineResult
  <T> T get(TupleTag<T>)
class Count = never
  static <T> Combine.CombineFn<T, ?, Long> combineFn()
  static <T> Transform<T, Long> globally()
  static <K, V> Transform<KV<K, V>, KV<K, Long>> perKey()
  static <T> Transform<T, KV<T, Long>> perElement()
${numberAggregate("Sum")}
${extreme("Min")}
${extreme("Max")}
class Mean = never
  static <N> Combine.CombineFn<N, ?, Double> of() = #Mean.of()
  static <N> Combine.Globally<N, Double> globally() = #Mean.globally()
  static <K, N> Combine.PerKey<K, N, Double> perKey() = #Mean.perKey()
class Top = never
  static <T> Combine.Globally<T, List<T>> of(int, Comparator<T>) = #Top.of($*)
  static <T> Combine.Globally<T, List<T>> largest|smallest(int)
  static <K, V> Combine.PerKey<K, V, List<V>> perKey(int, Comparator<V>) = #Top.perKey($*)
  static <K, V> Combine.PerKey<K, V, List<V>> largestPerKey|smallestPerKey(int)
  static <T> Combine.CombineFn<T, ?, List<T>> largestFn|largestIntsFn|largestLongsFn|largestDoublesFn(int)
    = #Top.combineFn<$T>($1)
class Top.Natural<T> : Comparator<T> = @Comparator<$T>
  new() = @Comparator.naturalOrder()
class Top.Reversed<T> : Comparator<T> = @Comparator<$T>
  new() = @Comparator.reverseOrder()
class Sample = never
  static <T> Combine.CombineFn<T, ?, Iterable<T>> combineFn(int)
  static <T> Transform<T, T> any(long)
  static <T> Transform<T, Iterable<T>> fixedSizeGlobally(int)
  static <K, V> Transform<KV<K, V>, KV<K, Iterable<V>>> fixedSizePerKey(int)
class Latest = never
  static <T> Combine.CombineFn<TimestampedValue<T>, ?, T> combineFn()
  static <T> Transform<T, T> globally()
  static <K, V> Transform<KV<K, V>, KV<K, V>> perKey()
class ApproximateQuantiles = never
  static <T> Transform<T, List<T>> globally(int, Comparator<T>?)
  static <K, V> Transform<KV<K, V>, KV<K, List<V>>> perKey(int, Comparator<V>?)
class ApproximateUnique = never
  static <T> Transform<T, Long> globally(double)
  static <K, V> Transform<KV<K, V>, KV<K, Long>> perKey(double)

package org.apache.beam.sdk.transforms.join
class KeyedPCollectionTuple<K>
  static <A, V> KeyedPCollectionTuple<A> of(TupleTag<V>, PCollection<KV<A, V>>)
  static <A, V> KeyedPCollectionTuple<A> of(String, PCollection<KV<A, V>>)
  <V> KeyedPCollectionTuple<K> and(TupleTag<V>, PCollection<KV<K, V>>)
  <V> KeyedPCollectionTuple<K> and(String, PCollection<KV<K, V>>)
  <O> O apply(PTransform<KeyedPCollectionTuple<K>, O>)
  <O> O apply(String, PTransform<KeyedPCollectionTuple<K>, O>)
class CoGroupByKey = never
  static <K> PTransform<KeyedPCollectionTuple<K>, PCollection<KV<K, CoGbkResult>>> create()
class CoGbkResult
  <V> Iterable<V> getAll(TupleTag<V>)
  <V> Iterable<V> getAll(String)
  <V> V getOnly(TupleTag<V>, V?)
  <V> V getOnly(String, V?)

package org.apache.beam.sdk.extensions.joinlibrary
class Join = never
  static <K, L, R> PCollection<KV<K, KV<L, R>>> innerJoin(PCollection<KV<K, L>>, PCollection<KV<K, R>>)
  static <K, L, R> PCollection<KV<K, KV<L, R>>> leftOuterJoin(PCollection<KV<K, L>>, PCollection<KV<K, R>>, R)
  static <K, L, R> PCollection<KV<K, KV<L, R>>> rightOuterJoin(PCollection<KV<K, L>>, PCollection<KV<K, R>>, L)
  static <K, L, R> PCollection<KV<K, KV<L, R>>> fullOuterJoin(PCollection<KV<K, L>>, PCollection<KV<K, R>>, L, R)
`;
