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
  spelling: {
    pair: "KV.of(key, value)",
    run: "pipeline.run()",
    print: ".apply(Log.ofElements())",
    withoutDefaults: "Combine.globally(fn).withoutDefaults(), where fn may be Count.combineFn()",
    addTimestamps: "WithTimestamps.of(...)",
  },
};
