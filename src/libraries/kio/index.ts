export { double } from "../../languages/java/stdlib/lang/numbers";
export { Duration } from "../../languages/java/stdlib/joda/duration";
export { Instant } from "../../languages/java/stdlib/joda/instant";
export { KV } from "../../languages/java/beam/values/kv";
export { TimestampedValue } from "../../languages/java/beam/values/timestamped-value";
export { ValueInSingleWindow } from "../../languages/java/beam/values/value-in-single-window";
export { Kio } from "./kio";
export { PCollection, PCollectionList } from "./p-collection";
export { Pair } from "./pair";
