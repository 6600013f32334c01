// What `import apache_beam as beam` offers. Names that the SDK keeps deep in its packages
// (`assert_that`, `PipelineOptions`, `BagStateSpec`) stand at the top here.
export * as coders from "./core/coders";
export { DoFn } from "./core/do-fn";
export { Metrics, MetricsFilter } from "./core/metrics";
export * from "./core/options";
export { pipe } from "./core/pipe";
export { PCollection, Pipeline, TestPipeline } from "./core/pipeline";
export { PTransform, ptransform_fn } from "./core/ptransform";
export * as pvalue from "./core/pvalue";
export { Row, TaggedOutput } from "./core/pvalue";
export { TestStream } from "./time/test-stream";
export { Duration, MAX_TIMESTAMP, MIN_TIMESTAMP, Timestamp } from "./time/timestamp";
export * as trigger from "./time/trigger";
export * from "./time/userstate";
export * as window from "./time/window";
export { Reify, WindowInto } from "./time/window-into";
export { PaneInfoTiming } from "./time/pane";
export * from "./transforms/assertions";
export { CombineGlobally, CombinePerKey, CombineValues } from "./transforms/combine";
export { CombineFn } from "./transforms/combine-fn";
export * as combiners from "./transforms/combiners";
export * from "./transforms/element-wise";
export * from "./transforms/grouping";
export * as io from "./transforms/io";
export * from "./transforms/regex";
export * from "./transforms/shaping";
export * from "./transforms/stats";
export * from "./transforms/util";
