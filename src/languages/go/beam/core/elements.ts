import type { Dialect } from "../../../../model";
import { show } from "../../stdlib/language/format-value";
import type { GoType } from "../../stdlib/language/go-type";

/** A key with a value. A DoFn receives it as two arguments. */
export class KV<K, V> {
  constructor(
    readonly key: K,
    readonly value: V,
  ) {}
}

/** A key with its values from each grouped input. A DoFn receives the key and an iterator for each. */
export class CoGBK<K, Values extends unknown[]> {
  constructor(
    readonly key: K,
    readonly groups: { [Input in keyof Values]: Values[Input][] },
  ) {}
}

/** What a DoFn returns for Go's `return key, value`. */
export function kv<K, V>(key: K, value: V): KV<K, V> {
  return new KV(key, value);
}

/** What is known of a collection's elements before the run. */
export interface ElementType {
  form: "single" | "KV" | "CoGBK";
  /** The value; or the key, then each value. */
  parts: (GoType | undefined)[];
}

export function single(type: GoType | undefined): ElementType {
  return { form: "single", parts: [type] };
}

export function pair(key: GoType | undefined, value: GoType | undefined): ElementType {
  return { form: "KV", parts: [key, value] };
}

export function describeType({ form, parts }: ElementType): string {
  const names = parts.map((part) => part?.text ?? "?").join(",");
  return form === "single" ? names : `${form}<${names}>`;
}

/** An element as `debug.Print` shows it. */
export function showElement(element: unknown, type?: ElementType): string {
  const [first, ...rest] = type?.parts ?? [];
  if (element instanceof KV) {
    return `(${show(element.key, first)},${show(element.value, rest[0])})`;
  }
  if (element instanceof CoGBK) {
    const groups = (element.groups as unknown[][]).map(
      (values, index) => `[${values.map((value) => show(value, rest[index])).join(" ")}]`,
    );
    return `(${show(element.key, first)},${groups.join(",")})`;
  }
  return show(element, first);
}

export const GO_DIALECT: Dialect = {
  format: (element) => showElement(element),
  pairs: {
    is: (element) => element instanceof KV,
    key: (element) => (element as KV<unknown, unknown>).key,
    value: (element) => (element as KV<unknown, unknown>).value,
    make: kv,
  },
  shortenGroup: (element, mostValues) =>
    element instanceof CoGBK
      ? new CoGBK<unknown, unknown[]>(
          element.key,
          (element.groups as unknown[][]).map((values) => values.slice(0, mostValues)),
        )
      : element,
  duplicateLabels: "allowed",
  mutation: "warning",
  stringsAreIterable: false,
  errorNames: {
    unlikeWindows: "mismatched Flatten window types, or mismatched CoGBK windowing strategies",
    defaultInWindows: "mismatched Flatten window types",
    sideInputWindows: "cannot map windows correctly for the side input",
    singletonOfNone: "got 0 values, want one value for Singleton side input",
    singletonOfMany: "want one value for Singleton side input",
    failedAssertion: "actual PCollection does not match expected values",
  },
  spelling: {
    pair: "kv(key, value), or in Go to two results",
    run: "beamx.Run(ctx, p)",
    print: "debug.Print(s, col)",
    withoutDefaults: "stats.Sum or beam.Combine",
    addTimestamps: "a ParDo that emits a beam.EventTime before each element",
  },
};
