import { format } from "./format";
import { javaText } from "./text";

/** Java's standard output or error. The console takes whole lines, so it waits for each to end. */
export class PrintStream {
  #unfinished = "";

  constructor(private readonly writeLine: (line: string) => void) {}

  /** Prints a value in its Java form, and ends the line. */
  println(value?: unknown): void {
    this.writeLine(this.#unfinished + (value === undefined ? "" : javaText(value)));
    this.#unfinished = "";
  }

  /** Prints a value in its Java form, and leaves the line open. */
  print(value: unknown): void {
    const wasOpen = this.#unfinished !== "";
    const lines = (this.#unfinished + javaText(value)).split("\n");
    this.#unfinished = lines.pop()!;
    lines.forEach((line) => this.writeLine(line));
    if (!wasOpen && this.#unfinished !== "") {
      // A Java program is synchronous, so this runs once it has ended.
      void Promise.resolve().then(() => this.#unfinished && this.println());
    }
  }

  /** Prints as `Strings.format` formats. */
  printf(template: string, ...values: unknown[]): void {
    this.print(format(template, ...values));
  }
}

/** Java's `System`. */
export const System = {
  /** Prints values in their Java form. */
  out: new PrintStream((line) => console.log(line)),
  /** Prints values in their Java form, as errors. */
  err: new PrintStream((line) => console.error(line)),
};
