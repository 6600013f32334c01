import { formatFailure } from "./record";
import type { OurResult, RealResult } from "./types";

export function report(title: string, details: string[]): void {
  console.log(indented(title, details));
}

export function indented(title: string, details: string[]): string {
  return [title, ...details].join("\n").replaceAll("\n", "\n    ");
}

/** What it printed, or why it did not finish. */
export function outcomeOnBeam({ status, lines, failure, error = "" }: RealResult): string[] {
  if (status === "finished") return lines.toSorted();
  return failure ? formatFailure(failure) : [status, error];
}

export function outcomeHere({ status, lines, phase, error = "" }: OurResult): string[] {
  return status === "finished" ? lines.toSorted() : [`phase: ${phase}`, error];
}
