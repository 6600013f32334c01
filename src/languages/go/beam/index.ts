// `beam/go`: each Go package under its own name, and Go's built-ins beside them.

export * as beam from "./core";
export { kv, type CoGBK, type KV } from "./core/elements";
export type { Emit, Iter } from "./core/iterators";
export * as metrics from "./core/metrics";
export * as mtime from "./core/mtime";
export { beamx, direct, prism, ptest } from "./core/running";
export * as state from "./core/state";
export * as timers from "./core/timers";
export * as trigger from "./core/trigger";
export * as typex from "./core/typex";
export * as window from "./core/window";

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
export * as wait from "./transforms/wait";

export * as cmp from "../stdlib/packages/cmp";
export * as context from "../stdlib/packages/context";
export * as csv from "../stdlib/packages/csv";
export * as errors from "../stdlib/packages/errors";
export * as flag from "../stdlib/packages/flag";
export * as fmt from "../stdlib/packages/fmt";
export * as io from "../stdlib/packages/io";
export * as json from "../stdlib/packages/json";
export { stdlog } from "../stdlib/packages/log";
export * as maps from "../stdlib/packages/maps";
export * as math from "../stdlib/packages/math";
export * as os from "../stdlib/packages/os";
export * as rand from "../stdlib/packages/rand";
export * as regexp from "../stdlib/packages/regexp";
export * as slices from "../stdlib/packages/slices";
export * as sort from "../stdlib/packages/sort";
export * as strconv from "../stdlib/packages/strconv";
export * as strings from "../stdlib/packages/strings";
export * as sync from "../stdlib/packages/sync";
export * as time from "../stdlib/packages/time";
export * as unicode from "../stdlib/packages/unicode";
export * as utf8 from "../stdlib/packages/utf8";

export * from "../stdlib/language";
