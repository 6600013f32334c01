import type { RunEvent } from "../../model/events";
import { LIMITS } from "../../model/limits";

/** How many events of each other type one run may report. */
const MOST_EVENTS = {
  warning: 200,
  file: 1_000,
  graph: 100,
  trace: 100,
  observation: 1_000,
  progress: 20_000,
  "cluster-trial": 200,
};

const CLIPPED = /^… \d{1,10} more characters$/;

const TOO_MANY_FILES: RunEvent = {
  type: "warning",
  problem: {
    message: "The program wrote more than 1,000 files or 50 MB, and the rest is not kept",
    hint: "write less, or fewer shards",
  },
};

/**
 * Holds one run's events to the limits. The worker applies it to save traffic, and the host applies
 * it again because the worker cannot be trusted; what passed once passes again unchanged.
 */
export class EventBudget {
  omittedLines = 0;
  #linesLeft: number = LIMITS.consoleLines;
  #charactersLeft: number = LIMITS.consoleBytes;
  #fileCharactersLeft: number = LIMITS.dataFileBytes;
  #filesRefused = false;
  readonly #eventsLeft = { ...MOST_EVENTS };

  /** Gives as much of the event as fits, or nothing. */
  admit(event: RunEvent): RunEvent | undefined {
    if (event.type === "output") {
      const lines = this.#admitLines(event.text);
      return lines.length > 0 ? { ...event, text: lines.join("\n") } : undefined;
    }
    const fits = this.#eventsLeft[event.type]-- > 0;
    if (event.type === "file") {
      this.#fileCharactersLeft -= event.text.length;
      return fits && this.#fileCharactersLeft >= 0 ? event : this.#refuseFile();
    }
    return fits ? event : undefined;
  }

  #admitLines(text: string): string[] {
    const kept: string[] = [];
    for (let start = 0; start <= text.length;) {
      const newline = text.indexOf("\n", start);
      const end = newline < 0 ? text.length : newline;
      const line = this.#linesLeft > 0 ? clip(text.slice(start, end)) : undefined;
      if (line !== undefined && line.length <= this.#charactersLeft) {
        this.#linesLeft--;
        this.#charactersLeft -= line.length;
        kept.push(line);
      } else {
        // Once a line is left out so are all later ones, or the output would have silent holes.
        this.#linesLeft = 0;
        this.omittedLines++;
      }
      start = end + 1;
    }
    return kept;
  }

  #refuseFile(): RunEvent | undefined {
    const first = !this.#filesRefused;
    this.#filesRefused = true;
    return first ? TOO_MANY_FILES : undefined;
  }
}

/** Cuts text to the length of a console line, and says how much is gone. */
export function clip(text: string): string {
  const rest = text.slice(LIMITS.consoleLineCharacters);
  if (rest === "" || CLIPPED.test(rest)) {
    return text;
  }
  return `${text.slice(0, LIMITS.consoleLineCharacters)}… ${rest.length} more characters`;
}
