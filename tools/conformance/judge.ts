import { compareLines, type Comparison } from "../../src/check";
import { faultsOfFailure } from "./judge-failure";
import { isPrinted } from "./lines";
import type { Case, OurResult, RealResult, Result, Status } from "./types";

const MOST_LINES = 12;

/** What is wrong with a case on real Beam, whatever Pipeschool makes of it. */
export function faultsOnBeam(program: Case, real: Result): string[] {
  const expected: Status[] = program.mustFail ? ["failed", "rejected"] : ["finished"];
  if (!expected.includes(real.status)) {
    return [describeEnding("on Beam", real)];
  }
  if (!program.statedOutput) return [];
  const printed = real.lines.filter(isPrinted);
  return differences(printed, program.statedOutput, program.comparison, "in the Output");
}

/** How our result differs from real Beam's. */
export function faultsHere(program: Case, real: RealResult, ours: OurResult): string[] {
  if (real.failure) return faultsOfFailure(program, real.failure, ours);
  if (ours.status !== real.status) return [describeEnding("here", ours)];
  if (real.status !== "finished") return [];
  return differences(real.lines, ours.lines, program.comparison, "here");
}

function differences(real: string[], other: string[], how: Comparison, where: string): string[] {
  const { matches, missing, extra } = compareLines(real, other, how);
  if (matches) return [];
  return [
    `The lines differ: ${real.length} on Beam, ${other.length} ${where}`,
    ...missing.slice(0, MOST_LINES).map((line) => `only on Beam: ${line}`),
    ...extra.slice(0, MOST_LINES).map((line) => `only ${where}: ${line}`),
  ];
}

/** Shows both ends of a long error: Java puts the reason first, and Python last. */
function describeEnding(where: string, { status, error = "" }: Result): string {
  const lines = error.split("\n").filter((line) => line.trim() !== "" && !/^\s+at /.test(line));
  if (lines.length > MOST_LINES) lines.splice(MOST_LINES / 2, lines.length - MOST_LINES, "...");
  return [`${status} ${where}`, ...lines.map((line) => line.slice(0, 400))].join("\n");
}
