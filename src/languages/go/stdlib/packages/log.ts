import { host } from "../../../../model/host";
import { PipelineError } from "../../../../model/problem";
import type { OutputLevel } from "../../../../model/events";
import { panic } from "../language/panic";
import { printable } from "../language/text";
import { Sprint, Sprintf, Sprintln } from "./fmt";
import { RunError } from "../language/panics";

// Go's own `log`, and what Beam's package of that name shares with it. No line has a prefix.

export function logLine(level: OutputLevel, text: string): void {
  host().print(level, printable(text).replace(/\n$/, ""));
}

/** `values` are those that the text was made of. */
export function fail(text: string, values: unknown[]): never {
  RunError.rethrowAny(values);
  throw new PipelineError(printable(text).trimEnd(), {
    hint: "The program logged this as fatal, which ends it.",
  });
}

/** Go's own `log` package. Beam's is `log`. */
export const stdlog = {
  /** Logs a line. */
  Print: (...values: unknown[]): void => logLine("output", Sprint(...values)),
  /** Logs a formatted line. */
  Printf: (format: string, ...values: unknown[]): void =>
    logLine("output", Sprintf(format, ...values)),
  /** Logs values with spaces between them. */
  Println: (...values: unknown[]): void => logLine("output", Sprintln(...values)),
  /** Ends the program with a message. */
  Fatal: (...values: unknown[]): never => fail(Sprint(...values), values),
  /** Ends the program with a formatted message. */
  Fatalf: (format: string, ...values: unknown[]): never => fail(Sprintf(format, ...values), values),
  /** Ends the program with a message of values. */
  Fatalln: (...values: unknown[]): never => fail(Sprintln(...values), values),
  /** Panics with a message. */
  Panic: (...values: unknown[]): never => panic(Sprint(...values)),
  /** Panics with a formatted message. */
  Panicf: (format: string, ...values: unknown[]): never => panic(Sprintf(format, ...values)),
  /** Has no effect: lines never carry a prefix here. */
  SetFlags(_flags: number): void {},
};
