import { host } from "../../../../model/host";
import { javaText } from "./text";

/** An SLF4J logger at the level INFO. Each `{}` in a message takes the next value. */
export class Logger {
  info(message: string, ...values: unknown[]): void {
    host().print("output", fillIn(message, values));
  }

  warn(message: string, ...values: unknown[]): void {
    host().print("warning", fillIn(message, values));
  }

  error(message: string, ...values: unknown[]): void {
    host().print("error", fillIn(message, values));
  }

  /** Below the level that is shown. */
  debug(_message: string, ..._values: unknown[]): void {}
}

/** Makes loggers. All write to the console, without a prefix. */
export const LoggerFactory = {
  getLogger: (_name?: unknown): Logger => new Logger(),
};

function fillIn(message: string, values: unknown[]): string {
  // SLF4J keeps a last exception for the stack trace.
  const remaining = values.at(-1) instanceof Error ? values.slice(0, -1) : [...values];
  return javaText(message).replace(/\\?\{\}/g, (slot) => {
    if (remaining.length === 0) {
      return slot;
    }
    return slot === "{}" ? javaText(remaining.shift()) : "{}";
  });
}
