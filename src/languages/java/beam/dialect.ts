import type { Dialect, PairForm } from "../../../model";
import { javaText } from "../stdlib/lang/text";
import { KV } from "./values/kv";

const pairs: PairForm<KV<unknown, unknown>> = {
  is: (element) => element instanceof KV,
  key: (pair) => pair.key,
  value: (pair) => pair.value,
  make: KV.of,
};

export const JAVA: Dialect = {
  format: javaText,
  pairs,
  duplicateLabels: "warning",
  mutation: "error",
  stringsAreIterable: false,
  errorNames: {
    badArgument: "IllegalArgumentException",
    otherPipeline: "IllegalArgumentException",
    missingFile: "FileNotFoundException",
    unlikeWindows: "IllegalStateException",
    defaultInWindows: "IllegalStateException",
    endlessGrouping: "IllegalStateException",
    finishingTrigger: "IllegalArgumentException",
    stateInMergingWindows: "UnsupportedOperationException",
    sideInputWindows: "IllegalArgumentException",
    undeclaredSideInput: "IllegalArgumentException",
    singletonOfNone: "NoSuchElementException",
    singletonOfMany: "IllegalArgumentException",
    repeatedMapKey: "IllegalArgumentException",
    undeclaredTag: "IllegalArgumentException",
    noSuchPartition: "IndexOutOfBoundsException",
    earlierTimestamp: "IllegalArgumentException",
    timerAfterExpiry: "IllegalArgumentException",
    changedElement: "IllegalMutationException",
    failedAssertion: "AssertionError",
  },
  spelling: {
    pair: "KV.of(key, value)",
    run: "pipeline.run()",
    print: ".apply(Log.ofElements())",
    withoutDefaults: "Combine.globally(fn).withoutDefaults(), where fn may be Count.combineFn()",
    addTimestamps: "WithTimestamps.of(...)",
  },
};
