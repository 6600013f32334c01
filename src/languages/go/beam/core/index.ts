// Go's package `beam`.

export type { CombineFn } from "./combine-fn";
export type { CoGBK, KV } from "./elements";
export { CoGroupByKey, Combine, CombinePerKey, GroupByKey } from "./grouping";
export * from "./measuring";
export type { SingleResult as MetricResult } from "./metrics";
export { Time as EventTime } from "./mtime";
export {
  ParDo,
  ParDo0,
  ParDo2,
  ParDo3,
  ParDo4,
  ParDo5,
  ParDo6,
  ParDo7,
  ParDoN,
  Seq,
  type DoFn,
} from "./par-do";
export {
  NewPipeline,
  NewPipelineWithRoot,
  NoPCollection,
  Pipeline,
  Scope,
  type PCollection,
} from "./pipeline";
export { failing, hashingKeys, losingFields } from "../rules/notes";
export { Init, returningErrors, Run, type PipelineResult } from "./running";
export {
  AddFixedKey,
  Create,
  CreateList,
  DropKey,
  DropValue,
  Explode,
  Flatten,
  Impulse,
  Partition,
  Reshuffle,
  SwapKV,
} from "./shaping";
export type { SideInput, SideInput as Option } from "./side-inputs";
export { PaneInfo } from "./typex";
export {
  AllowedLateness,
  PanesAccumulate,
  PanesDiscard,
  Trigger,
  WindowInto,
  type Window,
  type WindowIntoOption,
} from "./windowing";

/** A type variable: a DoFn that takes it accepts elements of any type. */
export type T = unknown;
export type { T as U, T as V, T as W, T as X, T as Y, T as Z };
