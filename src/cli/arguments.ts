import { InvalidArgumentError } from "commander";

/** A timer cannot wait much longer than 24 days; a day is plenty. */
const MOST_SECONDS = 86_400;

export function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MOST_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds above 0, and up to ${MOST_SECONDS}.`);
}

/** A shell variable that was never set would otherwise mean the current folder. */
export function parsePath(text: string): string {
  if (text !== "") return text;
  throw new InvalidArgumentError("Give a path.");
}
