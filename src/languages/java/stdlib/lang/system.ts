import { host } from "../../../../model/host";
import { PipelineError } from "../../../../model/problem";
import { format } from "./format";
import { javaText } from "./text";

/** Java's standard output or standard error. */
export class PrintStream {
  constructor(private readonly level: "output" | "error") {}

  /** Prints a value in its Java form, and ends the line. */
  println(value: unknown = ""): void {
    this.print(`${javaText(value)}\n`);
  }

  /** Prints a value in its Java form, and leaves the line open. */
  print(value: unknown): void {
    host().write(this.level, javaText(value));
  }

  /** Prints as `Strings.format` formats. */
  printf(template: string, ...values: unknown[]): void {
    this.print(format(template, ...values));
  }
}

/** Java's `System`. */
export const System = {
  /** Prints values in their Java form. */
  out: new PrintStream("output"),
  /** Prints values in their Java form, as errors. */
  err: new PrintStream("error"),
  /** Ends the run as failed: a program here has no other way to stop early. */
  exit(status: number): never {
    throw new PipelineError(`The program called System.exit(${status}).`, {
      hint: "To end without a failure, return from main.",
    });
  },
  /** The program's command-line arguments, which Java passes to `main`. */
  args: (): string[] => [...host().args],
};
