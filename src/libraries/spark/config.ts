import { SparkException, unsupported } from "./errors";

export const PARAMETERLESS_COUNT = "spark.sql.legacy.allowParameterlessCount";
const ANSI = "spark.sql.ansi.enabled";

const DEFAULTS = new Map([
  [PARAMETERLESS_COUNT, "false"],
  [ANSI, "true"],
]);

/** A session's settings. Only `spark.sql.legacy.allowParameterlessCount` changes a result. */
export class RuntimeConfig {
  readonly #settings = new Map<string, string>();

  /** Changes a setting for the queries that follow. */
  set(key: string, value: string | number | boolean): void {
    const text = DEFAULTS.has(key) ? String(value).toLowerCase() : String(value);
    if (DEFAULTS.has(key) && text !== "true" && text !== "false") {
      throw new SparkException(
        "INVALID_CONF_VALUE.TYPE_MISMATCH",
        `${key} cannot be "${value}".`,
        "Set it to true or false.",
      );
    }
    if (key === ANSI && text === "false") {
      throw unsupported("mode but ANSI", `Leave ${ANSI} on, as Spark 4 does.`);
    }
    this.#settings.set(key, text);
  }

  /** A setting's value, or `fallback` if it has none. */
  get(key: string, fallback?: string): string | undefined {
    return this.#settings.get(key) ?? fallback ?? DEFAULTS.get(key);
  }

  /** Gives a setting its default again. */
  unset(key: string): void {
    this.#settings.delete(key);
  }
}
