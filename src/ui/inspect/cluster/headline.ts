import type { ClusterResult } from "../../../check/cluster";

export type Verdict = Exclude<ClusterResult, { verdict: "stopped" }>;

export const HEADLINES: Record<Verdict["verdict"], string> = {
  steady: "It would survive.",
  random: "It would survive, and varies by design.",
  "shared-state": "No: it needs state that workers do not share.",
  order: "No: it depends on order.",
  "did-not-run": "The program does not finish.",
};
