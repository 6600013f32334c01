import { DATE_METHODS, INTL_METHODS } from "../protocol";
import { call, define } from "./host";

type Locales = string | string[] | null;

/** JSON has no bigint, NaN or negative zero. A formatter takes each of them as text. */
function plain(value: unknown): unknown {
  if (value instanceof Date) return value.getTime();
  if (Object.is(value, -0)) return "-0";
  const isOdd = typeof value === "bigint" || (typeof value === "number" && !isFinite(value));
  return isOdd ? String(value) : value;
}

function ask(
  kind: string,
  locales: Locales = null,
  options: object | null = null,
  method: string,
  values: unknown[],
): unknown {
  return call("intl", kind, locales, options, method, values.map(plain));
}

/** Like the real ones, it works with or without `new`, and its methods without a `this`. */
function formatterMaker(kind: string, methods: readonly string[]): unknown {
  return function (locales?: Locales, options?: object): object {
    const members = [...methods, "resolvedOptions"].map((method) => [
      method,
      (...values: unknown[]) => ask(kind, locales, options, method, values.slice(0, 2)),
    ]);
    return Object.fromEntries(members);
  };
}

/** QuickJS has no `Intl`, and its methods for a locale ignore the locale. */
export function installIntl(): void {
  const makers = Object.entries(INTL_METHODS).map(([kind, methods]) => [
    kind,
    formatterMaker(kind, methods),
  ]);
  define(globalThis, { Intl: Object.fromEntries(makers) });

  function toLocaleString(this: number | bigint, locales?: Locales, options?: object): unknown {
    return ask("NumberFormat", locales, options, "format", [this.valueOf()]);
  }
  define(Number.prototype, { toLocaleString });
  define(BigInt.prototype, { toLocaleString });
  define(String.prototype, {
    localeCompare(this: string, other: unknown, locales?: Locales, options?: object): unknown {
      return ask("Collator", locales, options, "compare", [String(this), String(other)]);
    },
  });
  for (const method of DATE_METHODS) {
    define(Date.prototype, {
      [method](this: Date, locales: Locales = null, options: object | null = null): string {
        return call("date", method, this.getTime(), locales, options);
      },
    });
  }
}
