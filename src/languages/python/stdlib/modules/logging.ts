import { host } from "../../../../model/host";
import { Dict } from "../language/dict";
import { percentFormat } from "../language/percent-format";
import { toText } from "../language/repr";
import { toTuple } from "../language/tuple";

const LEVELS = { NOTSET: 0, DEBUG: 10, INFO: 20, WARNING: 30, ERROR: 40, CRITICAL: 50 };

/** The levels. Until one is set, a message below `WARNING` is not shown. */
export const { NOTSET, DEBUG, INFO, WARNING, ERROR, CRITICAL } = LEVELS;

type Level = number | keyof typeof LEVELS;
type Log = (message: unknown, ...args: unknown[]) => null;

/** Logs messages. Any `args` fill the `%s` of the message. */
class Logger {
  level = NOTSET;

  readonly debug = this.at("debug", DEBUG);
  readonly info = this.at("info", INFO);
  readonly warning = this.at("warning", WARNING);
  readonly error = this.at("error", ERROR);
  readonly critical = this.at("critical", CRITICAL);

  /** Shows messages of this level and above. */
  setLevel(level: Level): void {
    this.level = typeof level === "string" ? LEVELS[level] : level;
  }

  /** Logs at the given level. */
  log(level: number, message: unknown, ...args: unknown[]): null {
    if (level >= (this.level || root.level)) {
      const values = args.length === 1 && args[0] instanceof Dict ? args[0] : toTuple(args);
      const text = args.length > 0 ? percentFormat(toText(message), values) : toText(message);
      host().print(level >= ERROR ? "error" : level >= WARNING ? "warning" : "output", text);
    } else if (level >= INFO) {
      host().warn({
        message: "A message was logged below the logger's level, so it is not shown.",
        hint: "To see it, call logging.getLogger().setLevel(logging.INFO) first.",
      });
    }
    return null;
  }

  private at(name: string, level: number): Log {
    const log: Log = (message, ...args) => this.log(level, message, ...args);
    return Object.defineProperty(log, "name", { value: name });
  }
}

const root = Object.assign(new Logger(), { level: WARNING });
const loggers = new Map<string | null, Logger>([[null, root]]);

/** The logger with this name, or the root logger. */
export function getLogger(name: string | null = null): Logger {
  if (!loggers.has(name)) {
    loggers.set(name, new Logger());
  }
  return loggers.get(name)!;
}

/** Sets the root logger's level. Messages are shown without a prefix, whatever the format. */
export function basicConfig({ level }: { level?: Level } = {}): void {
  root.setLevel(level ?? root.level);
}

/** The root logger's methods. */
export const { debug, info, warning, error, critical } = root;

/** Logs at the given level. */
export function log(level: number, message: unknown, ...args: unknown[]): null {
  return root.log(level, message, ...args);
}
