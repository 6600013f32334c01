import type { Dialect } from "../model";

/** A dialect of no SDK, for tests and tools that use the model directly: a pair is an array. */
export const PLAIN_DIALECT: Dialect = {
  format: (element) => (typeof element === "string" ? element : String(JSON.stringify(element))),
  pairs: {
    is: (element) => Array.isArray(element) && element.length === 2,
    key: (pair: unknown[]) => pair[0],
    value: (pair: unknown[]) => pair[1],
    make: (key, value) => [key, value],
  },
  duplicateLabels: "error",
  mutation: "error",
  stringsAreIterable: false,
  spelling: {
    pair: "[key, value]",
    run: "graph.run()",
    print: "printEach(collection)",
    withoutDefaults: "{ hasDefault: false }",
    addTimestamps: "withTimestamps(collection, timeOf)",
  },
};
