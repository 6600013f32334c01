import type { OutputLevel } from "../../../../model/events";
import type { Context } from "../../stdlib/packages/context";
import { Sprint, Sprintf, Sprintln } from "../../stdlib/packages/fmt";
import { fail, logLine } from "../../stdlib/packages/log";

// Beam's own `log` package. Each level has a plain form, an `f` form and an `ln` form.

type Log = (ctx: Context, ...values: unknown[]) => void;
type LogFormatted = (ctx: Context, format: string, ...values: unknown[]) => void;

function forms(write: (text: string, values: unknown[]) => void): [Log, LogFormatted, Log] {
  return [
    (_ctx, ...values) => write(Sprint(...values), values),
    (_ctx, format, ...values) => write(Sprintf(format, ...values), values),
    (_ctx, ...values) => write(Sprintln(...values), values),
  ];
}

function at(level: OutputLevel): (text: string) => void {
  return (text) => logLine(level, text);
}

/** Hidden, as at Beam's default level. */
export const [Debug, Debugf, Debugln] = forms(() => {});
/** Logs a line. */
export const [Info, Infof, Infoln] = forms(at("output"));
/** Logs a warning. */
export const [Warn, Warnf, Warnln] = forms(at("warning"));
/** Logs an error, and goes on. */
export const [Error, Errorf, Errorln] = forms(at("error"));
/** Ends the program with a message. */
export const [Fatal, Fatalf, Fatalln] = forms(fail);
/** Ends the program with a message. */
export const [Exit, Exitf, Exitln] = forms(fail);
