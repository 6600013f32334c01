import { compareLines } from "../index";
import { resultLines } from "../result-lines";
import { runToEnd, type FinishedRun } from "../../runtime/run-to-end";
import type { RunOutcome, RunRequest, Runtime } from "../../runtime/types";
import { findPartings, type PartingStep } from "./parting";

export const ORDER_SEEDS = 20;

export interface Divergence {
  verdict: "differs" | "random-by-design";
  seeds: [number, number];
  /** The first step whose output differs. There is none if only what was printed does. */
  step?: PartingStep;
  /** Lines that only the first seed gave. */
  missing: string[];
  /** Lines that only the second gave. */
  extra: string[];
}

export type OrderResult =
  /** `orders` counts the different orders that the lines came in. */
  | { verdict: "order-only"; seeds: number; orders: number }
  | Divergence
  | { verdict: "did-not-run"; seed: number; outcome: RunOutcome }
  | { verdict: "stopped" };

export interface OrderOptions {
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

/** Runs a program under many seeds, and so many bundle splits, to see if its result depends on them. */
export async function doesOrderMatter(
  runtime: Runtime,
  request: Omit<RunRequest, "seed">,
  { signal, onProgress }: OrderOptions = {},
): Promise<OrderResult> {
  const orders = new Set<string>();
  let first: FinishedRun | undefined;
  let byDesign: Divergence | undefined;

  for (let seed = 1; seed <= ORDER_SEEDS; seed++) {
    const run = await runToEnd(runtime, { ...request, seed, fingerprints: true }, signal);
    const { outcome } = run;
    if (outcome.status !== "finished") {
      return outcome.status === "stopped"
        ? { verdict: "stopped" }
        : { verdict: "did-not-run", seed, outcome };
    }
    onProgress?.(seed, ORDER_SEEDS);
    orders.add(resultLines(run).join("\n"));
    first ??= run;

    const divergence = diverge(first, run, [1, seed]);
    if (divergence?.verdict === "differs") {
      return divergence;
    }
    // The search goes on: a random step does not rule out a bug on another branch.
    byDesign ??= divergence;
  }
  return byDesign ?? { verdict: "order-only", seeds: ORDER_SEEDS, orders: orders.size };
}

function diverge(
  first: FinishedRun,
  second: FinishedRun,
  seeds: [number, number],
): Divergence | undefined {
  const { matches, missing, extra } = compareLines(resultLines(first), resultLines(second));
  const partings = findPartings(first.events, second.events);
  // Steps on the way may differ harmlessly, as batches do that are then added up.
  if (matches && !partings.some(({ final }) => final)) {
    return undefined;
  }
  const lasting = partings.filter(({ lasts }) => lasts);
  const suspects = lasting.length > 0 ? lasting : partings;
  const parting = suspects.find(({ random }) => !random) ?? suspects.at(0);
  const verdict = parting?.random ? "random-by-design" : "differs";
  return { verdict, seeds, step: parting?.step, missing, extra };
}
