// `beam/java`: Beam's Java SDK, with the Joda-Time classes that it uses.

export {
  Coder,
  CoderRegistry,
  DoubleCoder,
  InstantCoder,
  KvCoder,
  ListCoder,
  NullableCoder,
  StringUtf8Coder,
  TypeDescriptor,
  TypeDescriptors,
  VarIntCoder,
  VarLongCoder,
} from "./core/coders";
export {
  SimpleFunction,
  type SerializableComparator,
  type SerializableFunction,
} from "./core/functions";
export * from "./core/metrics";
export { PipelineOptions, PipelineOptionsFactory } from "./core/options";
export { PCollection, PCollectionView, type Transform } from "./core/p-collection";
export { PTransform } from "./core/p-transform";
export { Pipeline, PipelineResult, type PBegin } from "./core/pipeline";
export { PCollectionList, PCollectionTuple, TupleTag, TupleTagList } from "./core/tuples";
export { inOwnWords } from "../stdlib/lang/own-words";
export { double } from "../stdlib/lang/numbers";
export { PAssert, type IterableAssert } from "./testing/p-assert";
export { TestStream } from "./testing/test-stream";
export { DateTime } from "../stdlib/joda/date-time";
export { DateTimeFormat, DateTimeFormatter } from "../stdlib/joda/date-time-format";
export { Duration } from "../stdlib/joda/duration";
export { Instant, ReadableInstant } from "../stdlib/joda/instant";
export { Count, Max, Mean, Min, Sum } from "./transforms/arithmetic";
export {
  CoCombineResult,
  Combine,
  CombineFns,
  CombineGlobally,
  ComposedCombineFn,
  type CombinePerKey,
} from "./transforms/combine";
export {
  AccumulatingCombineFn,
  BinaryCombineDoubleFn,
  BinaryCombineFn,
  CombineFn,
  type Accumulating,
} from "./transforms/combine-fn";
export { Create, type CreateValues } from "./transforms/create";
export {
  DoFn,
  ProcessContext,
  type MultiOutputReceiver,
  type OutputReceiver,
} from "./transforms/do-fn";
export * from "./transforms/element-wise";
export type { ExceptionElement, Mapping, WithFailures } from "./transforms/failures";
export * from "./transforms/grouping";
export * from "./transforms/join";
export { MapKeys, MapValues, WithKeys } from "./transforms/keying";
export { Log } from "./transforms/log";
export { ParDo } from "./transforms/par-do";
export { Regex } from "./transforms/regex";
export * from "./transforms/selecting";
export * from "./transforms/shaping";
export { GenerateSequence, Impulse, type Source } from "./transforms/sources";
export * from "./transforms/state";
export { TextIO, TextRead, TextWrite } from "./transforms/text-io";
export * from "./transforms/timers";
export * from "./transforms/timestamps";
export { View, type AsSingleton } from "./transforms/view";
export { KV } from "./values/kv";
export { TimestampedValue } from "./values/timestamped-value";
export { ValueInSingleWindow } from "./values/value-in-single-window";
export { BoundedWindow, GlobalWindow, IntervalWindow } from "./windowing/bounded-window";
export { PaneInfo } from "./windowing/pane-info";
export * from "./windowing/triggers";
export * from "./windowing/window";
export * from "./windowing/window-fns";
