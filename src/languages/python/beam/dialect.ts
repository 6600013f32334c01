import type { Dialect, PairForm } from "../../../model";
import { toText } from "../stdlib/language/repr";
import { pair } from "../stdlib/language/tuple";

const PAIRS: PairForm<[unknown, unknown]> = {
  is: (element) => Array.isArray(element) && element.length === 2,
  key: (element) => element[0],
  value: (element) => element[1],
  make: pair,
};

export const PYTHON: Dialect = {
  format: (element) => toText(element),
  pairs: PAIRS,
  duplicateLabels: "error",
  mutation: "warning",
  stringsAreIterable: true,
  errorNames: {
    badArgument: "ValueError",
    defaultInWindows: "ValueError",
    endlessGrouping: "ValueError",
    failedAssertion: "BeamAssertException",
    finishingTrigger: "ValueError",
    missingFile: "OSError",
    noSuchPartition: "ValueError",
    notANumber: "TypeError",
    notAPair: "TypeError",
    notIterable: "TypeError",
    otherPipeline: "ValueError",
    repeatedLabel: "RuntimeError",
    sideInputWindows: "RuntimeError",
    singletonOfMany: "ValueError",
  },
  spelling: {
    pair: "a tuple of (key, value)",
    run: "pipeline.run()",
    print: "beam.Map(print)",
    withoutDefaults: ".without_defaults()",
    addTimestamps: "beam.Map, returning beam.window.TimestampedValue(element, seconds)",
  },
};
