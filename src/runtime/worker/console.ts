import { formatLog, inspect } from "../../languages/shared/stdlib/inspect";
import type { OutputLevel } from "../../model/events";

type Print = (level: OutputLevel, text: string) => void;

/** Sends all that a program logs to `print`. Methods not named here, such as `clear`, do nothing. */
export function captureConsole(print: Print): void {
  const counts = new Map<string, number>();
  const startTimes = new Map<string, number>();
  let indent = "";

  const printer =
    (level: OutputLevel) =>
    (...values: unknown[]): void => {
      const text = formatLog(values);
      print(level, indent ? text.replace(/^/gm, indent) : text);
    };
  const log = printer("output");
  const error = printer("error");

  function group(...values: unknown[]): void {
    if (values.length > 0) {
      log(...values);
    }
    indent += "  ";
  }

  function timeLog(label = "default"): void {
    const elapsed = performance.now() - (startTimes.get(label) ?? Number.NaN);
    log(`${label}: ${elapsed.toFixed(1)} ms`);
  }

  const methods: Partial<Console> = {
    log,
    info: log,
    debug: log,
    trace: log,
    warn: printer("warning"),
    error,
    dir: (value: unknown) => log(inspect(value)),
    table: (rows: unknown) => (Array.isArray(rows) ? rows : [rows]).forEach((row) => log(row)),
    assert(condition?: unknown, ...values: unknown[]) {
      if (!condition) {
        error(values.length > 0 ? `Assertion failed: ${formatLog(values)}` : "Assertion failed");
      }
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = "default") => counts.delete(label),
    group,
    groupCollapsed: group,
    groupEnd: () => (indent = indent.slice(2)),
    time: (label = "default") => startTimes.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog,
  };
  for (const [name, method] of Object.entries(methods)) {
    // A step is named after its function, as in `map(console.log)`.
    const named = Object.defineProperty((method as () => void).bind(undefined), "name", {
      value: name,
    });
    Object.assign(console, { [name]: named });
  }
}
