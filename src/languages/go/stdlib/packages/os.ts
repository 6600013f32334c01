import { host } from "../../../../model/host";
import { PipelineError } from "../../../../model/problem";
import type { OutputLevel } from "../../../../model/events";
import { printable } from "../language/text";

/** A stream that `fmt.Fprintf` can write to. */
export interface File {
  WriteString(text: string): void;
}

function stream(level: OutputLevel): File {
  return { WriteString: (text) => host().write(level, printable(text)) };
}

/** Standard output. */
export const Stdout = stream("output");
/** Standard error. */
export const Stderr = stream("error");

/** Ends the program as a failure. */
export function Exit(status: number): never {
  throw new PipelineError(`The program exited with status ${status}.`, {
    hint: "To end it well, return from `main`.",
  });
}

/** "", as no environment variable is set here. */
export function Getenv(_name: string): string {
  return "";
}

/** The text without its `$NAME` references, as no environment variable is set here. */
export function ExpandEnv(text: string): string {
  return text.replace(/\$(\w+|\{\w*\})/g, "");
}
