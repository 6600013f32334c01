import { faultsHere } from "../judge";
import { isRefused } from "../judge-failure";
import type { Case, OurResult, RealResult } from "../types";

/** Both sides pass it, or both fail it. */
export const AGREEMENTS = [
  "pass on both, with the same output",
  "fail on both, in the same phase and for the same cause",
  "pass on both, with other output",
  "fail on both, but not alike",
  "fail on Beam, and are refused here as unsupported",
] as const;

export const DISAGREEMENTS = [
  "fail on Beam, and pass here",
  "pass on Beam, and fail here",
  "pass on Beam, and are refused here as unsupported",
] as const;

export type Verdict = (typeof AGREEMENTS | typeof DISAGREEMENTS)[number];

/** A program that hangs has failed. */
export function verdictOf(mutant: Case, real: RealResult, ours: OurResult): Verdict {
  const isAlike = faultsHere(mutant, real, ours).length === 0;
  if (real.status === "finished") {
    if (isAlike) return "pass on both, with the same output";
    if (ours.status === "finished") return "pass on both, with other output";
    return isRefused(ours)
      ? "pass on Beam, and are refused here as unsupported"
      : "pass on Beam, and fail here";
  }
  if (isAlike) return "fail on both, in the same phase and for the same cause";
  if (ours.status === "finished") return "fail on Beam, and pass here";
  return isRefused(ours)
    ? "fail on Beam, and are refused here as unsupported"
    : "fail on both, but not alike";
}

export function agrees(verdict: Verdict): boolean {
  return AGREEMENTS.some((each) => each === verdict);
}

export function agreesInFull(verdict: Verdict): boolean {
  return AGREEMENTS.slice(0, 2).some((each) => each === verdict);
}
