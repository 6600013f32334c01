/** Coders that the flavour has no name for. Each is just a `Coder` of its element type. */
const OTHER_CODERS = {
  BigEndianIntegerCoder: "Integer",
  TextualIntegerCoder: "Integer",
  BigEndianLongCoder: "Long",
  FloatCoder: "Float",
  BooleanCoder: "Boolean",
  ByteArrayCoder: "byte[]",
  BigIntegerCoder: "BigInteger",
  BigDecimalCoder: "BigDecimal",
  VoidCoder: "Void",
};

const NAMED_CODERS = {
  StringUtf8Coder: "String",
  VarIntCoder: "Integer",
  VarLongCoder: "Long",
  DoubleCoder: "Double",
  InstantCoder: "Instant",
};

function coders(types: Record<string, string>, template: string): string {
  const entries = Object.entries(types).map(
    ([name, type]) => `class ${name} : Coder<${type}> = #Coder<any>
  static ${name} of()${template}`,
  );
  return entries.join("\n");
}

function applies(input: string): string {
  return `<O> O apply(PTransform<${input}, O>)
  <O> O apply(String, PTransform<${input}, O>)`;
}

/** Pipelines, values, options, coders, metrics and tests. The notation is that of `signatures.ts`. */
export const BEAM_CORE = `
package org.apache.beam.sdk
class Pipeline
  static Pipeline create(PipelineOptions?)
  ${applies("PBegin")}
  PipelineResult run()
  PipelineOptions getOptions()
  PBegin begin() = $0
  CoderRegistry getCoderRegistry() = $0
interface PipelineResult
  PipelineResult.State waitUntilFinish|getState(Duration?) = $0.waitUntilFinish()
  MetricResults metrics()
enum PipelineResult.State DONE FAILED CANCELLED RUNNING STOPPED UNKNOWN

package org.apache.beam.sdk.values
interface PInput = unknown
interface POutput = unknown
class PBegin : PInput
  ${applies("PBegin")}
  Pipeline getPipeline()
class PDone : POutput = void
  static PDone in(Pipeline) = undefined
class PCollection<T> : PInput, POutput
  ${applies("PCollection<T>")}
  Pipeline getPipeline()
  PCollection<T> setCoder(Coder<T>)
  PCollection<T> setTypeDescriptor(TypeDescriptor<T>) = $0
  PCollection<T> setRowSchema(Schema) = $0
  PCollection<T> setName(String) = $0
  Coder<T> getCoder() = new #Coder<$T>()
interface PCollectionView<T>
class PCollectionList<T> : PInput, POutput
  static <U> PCollectionList<U> of(PCollection<U>)
  static <U> PCollectionList<U> of(Iterable<PCollection<U>>) = #PCollectionList.of([...$1])
  static <U> PCollectionList<U> empty(Pipeline)
  PCollectionList<T> and(PCollection<T>)
  PCollectionList<T> and(Iterable<PCollection<T>>) = $0.and([...$1])
  PCollection<T> get(int)
  List<PCollection<T>> getAll()
  int size()
  ${applies("PCollectionList<T>")}
class PCollectionTuple : PInput, POutput
  static <T> PCollectionTuple of(TupleTag<T>, PCollection<T>)
  static <T> PCollectionTuple of(String, PCollection<T>)
  <T> PCollectionTuple and(TupleTag<T>, PCollection<T>)
  <T> PCollectionTuple and(String, PCollection<T>)
  <T> PCollection<T> get(TupleTag<T>)
  <T> PCollection<T> get(String)
  boolean has(TupleTag<?>)
  boolean has(String)
  ${applies("PCollectionTuple")}
class TupleTag<T>
  new(String?)
  String getId()
class TupleTagList
  static TupleTagList empty()
  static TupleTagList of(TupleTag<?>)
  static TupleTagList of(List<TupleTag<?>>)
  TupleTagList and(TupleTag<?>)
  TupleTagList and(List<TupleTag<?>>)
class KV<K, V>
  static <A, B> KV<A, B> of(A, B)
  K getKey()
  V getValue()
  String toString()
class KV.OrderByKey<K, V> : Comparator<KV<K, V>> = (left: #KV<$K, $V>, right: #KV<$K, $V>) => number
  new() = @Comparator.comparing((pair: #KV<$K, $V>) => pair.getKey())
class KV.OrderByValue<K, V> : Comparator<KV<K, V>> = (left: #KV<$K, $V>, right: #KV<$K, $V>) => number
  new() = @Comparator.comparing((pair: #KV<$K, $V>) => pair.getValue())
class TimestampedValue<T>
  static <U> TimestampedValue<U> of(U, Instant)
  T getValue()
  Instant getTimestamp()
class ValueInSingleWindow<T>
  T getValue()
  Instant getTimestamp()
  BoundedWindow getWindow()
  PaneInfo getPaneInfo()
class TypeDescriptor<T>
  new()
  static <U> TypeDescriptor<U> of(Class<U>) = #TypeDescriptor.of<$U>()
class TypeDescriptors = never
  static TypeDescriptor<String> strings()
  static TypeDescriptor<Integer> integers()
  static TypeDescriptor<Long> longs()
  static TypeDescriptor<Double> doubles()
  static TypeDescriptor<Boolean> booleans()
  static TypeDescriptor<Float> floats() = #TypeDescriptor.of<number>()
  static TypeDescriptor<Character> characters() = #TypeDescriptor.of<string>()
  static TypeDescriptor<BigInteger> bigintegers() = #TypeDescriptor.of<@BigInteger>()
  static TypeDescriptor<BigDecimal> bigdecimals() = #TypeDescriptor.of<@BigDecimal>()
  static TypeDescriptor<Row> rows() = #TypeDescriptor.of<%Row>()
  static TypeDescriptor<Void> voids|nulls() = #TypeDescriptor.of<void>()
  static <K, V> TypeDescriptor<KV<K, V>> kvs(TypeDescriptor<K>, TypeDescriptor<V>)
  static <K, V> TypeDescriptor<Map<K, V>> maps(TypeDescriptor<K>, TypeDescriptor<V>)
  static <T> TypeDescriptor<List<T>> lists(TypeDescriptor<T>)
  static <T> TypeDescriptor<Set<T>> sets(TypeDescriptor<T>)
  static <T> TypeDescriptor<Iterable<T>> iterables(TypeDescriptor<T>)

package org.apache.beam.sdk.options
open interface PipelineOptions
  <T> T as(Class<T>) = $0.as($T)
  String getJobName() = $0.jobName
  void setJobName(String) = ($0.jobName = $1)
  void setRunner(Class<DirectRunner>) = void $0
  void setTempLocation(String) = void $0
open interface StreamingOptions : PipelineOptions as PipelineOptions
  void setStreaming(boolean) = void $0
interface ValueProvider<T> = $T
  T get() = $0
class ValueProvider.StaticValueProvider = never
  static <T> ValueProvider<T> of(T) = $1
class PipelineOptionsFactory = never
  static PipelineOptions create()
  static <T> T as(Class<T>) = #PipelineOptionsFactory.as($T)
  static PipelineOptionsFactory.Builder fromArgs(String[])
  static PipelineOptionsFactory.Builder fromArgs(String...)
  static void register(Class<?>) = void $1
class PipelineOptionsFactory.Builder as PipelineOptionsFactory
  PipelineOptionsFactory.Builder withValidation()
  PipelineOptionsFactory.Builder withoutStrictParsing() = $0
  PipelineOptions create()
  <T> T as(Class<T>) = $0.as($T)

package org.apache.beam.runners.direct
class DirectRunner = never

package org.apache.beam.sdk.coders
open class Coder<T>
  new()
open class CustomCoder<T> : Coder<T> as Coder
  new()
open class AtomicCoder<T> : Coder<T> as Coder
  new()
class CoderRegistry = unknown
  void registerCoderForClass|registerCoderForType(Object, Coder<?>) = void $2
${coders(NAMED_CODERS, "")}
${coders(OTHER_CODERS, " = new #Coder<any>()")}
class KvCoder<K, V> : Coder<KV<K, V>> = #Coder<#KV<$K, $V>>
  static <A, B> KvCoder<A, B> of(Coder<A>, Coder<B>)
class ListCoder<T> : Coder<List<T>> = #Coder<($T)[]>
  static <U> ListCoder<U> of(Coder<U>)
class IterableCoder = never
  static <T> Coder<Iterable<T>> of(Coder<T>) = new #Coder<Iterable<$T>>()
class SetCoder = never
  static <T> Coder<Set<T>> of(Coder<T>) = new #Coder<@JavaSet<$T>>()
class MapCoder = never
  static <K, V> Coder<Map<K, V>> of(Coder<K>, Coder<V>) = new #Coder<@JavaMap<$K, $V>>()
class NullableCoder = never
  static <T> Coder<T> of(Coder<T>) = $1
class SerializableCoder<T> : Coder<T> as Coder
  static <U> SerializableCoder<U> of(Class<U>) = new #Coder<$U>()

package org.apache.beam.sdk.extensions.avro.coders
class AvroCoder<T> : Coder<T> as Coder
  static <U> AvroCoder<U> of(Class<U>) = new #Coder<$U>()

package org.apache.beam.sdk.metrics
interface MetricNamespace = string
class Metrics = never
  static Counter counter(MetricNamespace, String)
  static Distribution distribution(MetricNamespace, String)
  static Gauge gauge(MetricNamespace, String)
interface Counter
  void inc|dec(long?)
interface Distribution
  void update(long)
interface Gauge
  void set(long)
class MetricResults
  MetricQueryResults allMetrics()
  MetricQueryResults queryMetrics(MetricsFilter)
class MetricQueryResults as MetricResults
  Iterable<MetricResult<Long>> getCounters()
  Iterable<MetricResult<DistributionResult>> getDistributions()
  Iterable<MetricResult<GaugeResult>> getGauges()
class MetricResult<T>
  MetricName getName()
  T getAttempted|getCommitted()
class MetricName
  String getNamespace|getName()
class DistributionResult
  long getCount|getSum|getMin|getMax()
  double getMean()
class GaugeResult = { getValue(): number }
  long getValue()
class MetricNameFilter
  static MetricNameFilter inNamespace(MetricNamespace)
  static MetricNameFilter named(MetricNamespace, String)
class MetricsFilter
  static MetricsFilter builder()
  MetricsFilter addNameFilter(MetricNameFilter)
  MetricsFilter addStep(String)
  MetricsFilter build()

package org.apache.beam.sdk.io
class GenerateSequence : PTransform<PBegin, PCollection<Long>>
  static GenerateSequence from(long)
  GenerateSequence to(long)
  GenerateSequence withTimestampFn(SerializableFunction<Long, Instant>)
class TextIO = never
  static TextIO.Read read()
  static Transform<String, String> readAll()
  static TextIO.Write write()
class TextIO.Read : PTransform<PBegin, PCollection<String>> as TextRead
  TextIO.Read from(String)
  TextIO.Read from(ValueProvider<String>)
  TextIO.Read withSkipHeaderLines(int)
class TextIO.Write : PTransform<PCollection<String>, PDone> as TextWrite
  TextIO.Write to|withSuffix|withHeader|withFooter(String)
  TextIO.Write to(ValueProvider<String>)
  TextIO.Write withNumShards(int)
  TextIO.Write withoutSharding|withWindowedWrites()

package org.apache.beam.sdk.testing
class PAssert = never
  static <T> PAssert.IterableAssert<T> that(PCollection<T>)
  static <T> PAssert.IterableAssert<T> that(String, PCollection<T>) = #PAssert.that($2)
  static <T> PAssert.SingletonAssert<T> thatSingleton(PCollection<T>)
interface PAssert.IterableAssert<T>
  PAssert.IterableAssert<T> inWindow|inEarlyPane|inOnTimePane|inLatePane|inFinalPane(BoundedWindow)
  PAssert.IterableAssert<T> containsInAnyOrder(Iterable<T>)
  PAssert.IterableAssert<T> containsInAnyOrder(T...)
  PAssert.IterableAssert<T> empty()
  PAssert.IterableAssert<T> satisfies(SerializableFunction<Iterable<T>, Void>)
interface PAssert.SingletonAssert<T> = Pick<#IterableAssert<$T>, "isEqualTo">
  PAssert.SingletonAssert<T> isEqualTo(T)
class TestStream<T> : PTransform<PBegin, PCollection<T>>
  static <U> TestStream.Builder<U> create(Coder<U>)
class TestStream.Builder<T> as TestStream
  TestStream.Builder<T> addElements(TimestampedValue<T>, TimestampedValue<T>...)
  TestStream.Builder<T> addElements(T, T...)
  TestStream.Builder<T> advanceWatermarkTo(Instant)
  TestStream.Builder<T> advanceProcessingTime(Duration)
  TestStream<T> advanceWatermarkToInfinity()

package org.apache.beam.examples.common
class ExampleUtils = never
  static String TOKENIZER_PATTERN = "[^\\\\p{L}]+"

package org.apache.beam.learning.katas.util
class Log = never
  static <T> Transform<T, T> ofElements(String?) = #Log.ofElements($*)
`;
