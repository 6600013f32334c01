// `beam/go`: each Go package under its own name, and Go's built-ins beside them.

export * as beam from "./beam";
export { kv, type CoGBK, type KV } from "./beam/elements";
export type { Emit, Iter } from "./beam/iterators";
export * as metrics from "./beam/metrics";
export * as mtime from "./beam/mtime";
export { beamx, direct, prism, ptest } from "./beam/running";
export * as state from "./beam/state";
export * as timers from "./beam/timers";
export * as trigger from "./beam/trigger";
export * as typex from "./beam/typex";
export * as window from "./beam/window";

export * as batch from "./transforms/batch";
export * as debug from "./transforms/debug";
export * as filter from "./transforms/filter";
export * as log from "./transforms/log";
export * as passert from "./transforms/passert";
export * as periodic from "./transforms/periodic";
export * as stats from "./transforms/stats";
export * as teststream from "./transforms/teststream";
export * as textio from "./transforms/textio";
export * as top from "./transforms/top";

export * as cmp from "./std/cmp";
export * as context from "./std/context";
export * as csv from "./std/csv";
export * as errors from "./std/errors";
export * as flag from "./std/flag";
export * as fmt from "./std/fmt";
export * as io from "./std/io";
export * as json from "./std/json";
export { stdlog } from "./std/log";
export * as maps from "./std/maps";
export * as math from "./std/math";
export * as os from "./std/os";
export * as rand from "./std/rand";
export * as regexp from "./std/regexp";
export * as slices from "./std/slices";
export * as sort from "./std/sort";
export * as strconv from "./std/strconv";
export * as strings from "./std/strings";
export * as sync from "./std/sync";
export * as time from "./std/time";
export * as unicode from "./std/unicode";
export * as utf8 from "./std/utf8";

export * from "./language";
