import type { OutputLevel, RunEvent } from "../model/events";

/** Past this, an unfinished line is let out, so that endless writing still shows. */
const LONGEST_PENDING = 100_000;

/** Turns what a program prints into output events, each of whole lines. */
export class Printer {
  hasPrinted = false;
  #pending = "";
  #pendingLevel: OutputLevel = "output";

  constructor(private readonly emit: (event: RunEvent) => void) {}

  print(level: OutputLevel, text: string): void {
    if (level !== this.#pendingLevel) {
      this.flush();
    }
    const line = this.#pending + text;
    this.#pending = "";
    this.hasPrinted = true;
    this.emit({ type: "output", level, text: line });
  }

  write(level: OutputLevel, text: string): void {
    const lastBreak = text.lastIndexOf("\n");
    if (lastBreak >= 0) {
      this.print(level, text.slice(0, lastBreak));
    } else if (level !== this.#pendingLevel) {
      this.flush();
    }
    this.#pending += text.slice(lastBreak + 1);
    this.#pendingLevel = level;
    if (this.#pending.length > LONGEST_PENDING) {
      this.flush();
    }
  }

  flush(): void {
    if (this.#pending !== "") {
      this.print(this.#pendingLevel, "");
    }
  }
}
