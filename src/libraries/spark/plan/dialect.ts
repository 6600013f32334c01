import type { Dialect } from "../../../model";

/** A query's steps are all ours and never see a pair, so only `format` is ever shown. */
export const DIALECT: Dialect = {
  format,
  pairs: {
    is: () => false,
    key: (pair) => (pair as unknown[])[0],
    value: (pair) => (pair as unknown[])[1],
    make: (key, value) => [key, value],
  },
  duplicateLabels: "allowed",
  mutation: "error",
  stringsAreIterable: false,
  spelling: {
    pair: "groupBy(…)",
    run: ".show()",
    print: ".show()",
    withoutDefaults: "groupBy(…)",
    addTimestamps: "withColumn(…)",
  },
};

/** A row, a group's key or a partial result. */
function format(element: unknown): string {
  return Array.isArray(element) ? `[${element.map(format).join(", ")}]` : String(element ?? "NULL");
}
