export { double } from "../java/lang/numbers";
export { Duration } from "../java/time/duration";
export { Instant } from "../java/time/instant";
export { KV } from "../java/values/kv";
export { TimestampedValue } from "../java/values/timestamped-value";
export { ValueInSingleWindow } from "../java/values/value-in-single-window";
export { Kio } from "./kio";
export { PCollection, PCollectionList } from "./p-collection";
export { Pair } from "./pair";
