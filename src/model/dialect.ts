import type { Rule } from "./rules";

/** How an SDK writes a key with a value. */
export interface PairForm<Pair = unknown> {
  is(element: unknown): boolean;
  key(pair: Pair): unknown;
  value(pair: Pair): unknown;
  make(key: unknown, value: unknown): Pair;
}

/** All that the model must know of an SDK to behave, print and advise as that SDK would. */
export interface Dialect {
  /** The printed form of an element. */
  format(element: unknown): string;
  pairs: PairForm;
  /** For an SDK whose groups are not pairs: a group with only its first values, to print in short. */
  shortenGroup?(element: unknown, mostValues: number): unknown;
  /** For an SDK whose elements are rows: a row's columns, each with its printed value. */
  columnsOf?(element: unknown): { name: string; text: string }[] | undefined;
  /** What happens when two transforms in one scope have the same label. */
  duplicateLabels: "error" | "warning" | "allowed";
  /** Whether the SDK's local runner fails when an element is changed, or lets it pass. */
  mutation: "error" | "warning";
  /** Whether a flat map may return a string, which then yields its characters. */
  stringsAreIterable: boolean;
  /** What the SDK calls a broken rule. In its own language, the message starts with that. */
  errorNames?: Partial<Record<Rule, string>>;
  /** Code in this SDK's own words, quoted in hints. */
  spelling: {
    /** Such as `KV.of(key, value)`. */
    pair: string;
    /** Such as `pipeline.run()`. */
    run: string;
    /** Such as `.apply(Log.ofElements())`. */
    print: string;
    /** Such as `.withoutDefaults()`. */
    withoutDefaults: string;
    /** Such as `WithTimestamps.of(...)`. */
    addTimestamps: string;
  };
}
