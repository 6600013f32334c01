import { compareLines } from "../../../src/check";

/** The ways in which two outputs agree in every value. Lines may always come in any order. */
export const FULL_AGREEMENTS = [
  "same lines",
  "prints nothing, on Beam and here",
  "same, but for the order inside groups",
] as const;

/** The ways to agree with an output that differs from run to run on Beam itself. */
export const PARTIAL_AGREEMENTS = [
  "same, but for a class name that Beam makes up",
  "left to chance, and of the same form",
] as const;

/** Closest first. */
export const AGREEMENTS = [...FULL_AGREEMENTS, ...PARTIAL_AGREEMENTS];

/** Transforms whose lists, sets and dicts have no order. */
const GROUPS = /GroupBy|ToList|CombineFn|\bset\b/;
/** What Beam leaves to chance, to the clock or to the runner's bundles. */
const CHANCE = /Sample\.|time\.time\(|BatchElements|GroupIntoBatches|start_bundle/;
const ROW_CLASS = /\b(BeamSchema_\w+|Key|Result)\(/g;

export function agreement(
  source: string,
  real: string[],
  ours: string[],
): (typeof AGREEMENTS)[number] | undefined {
  const [same, silent, reordered, renamed, alike] = AGREEMENTS;
  const agree = (how: "verbatim" | "exact", reduce = (lines: string[]) => lines): boolean =>
    compareLines(reduce(real), reduce(ours), how).matches;
  if (agree("verbatim")) {
    return real.length > 0 ? same : silent;
  }
  if (GROUPS.test(source) && agree("exact")) {
    return reordered;
  }
  if (real.join().includes("BeamSchema_") && agree("exact", asRows)) {
    return renamed;
  }
  return CHANCE.test(source) && agree("verbatim", formsOf) ? alike : undefined;
}

function asRows(lines: string[]): string[] {
  return lines.map((line) => line.replace(ROW_CLASS, "Row("));
}

/** The kinds of line, with their numbers, quoted texts and the lengths of lists left out. */
function formsOf(lines: string[]): string[] {
  const forms = lines.map((line) => line.replace(/'[^']*'|\d+/g, "_").replace(/_(, _)+/g, "_"));
  return [...new Set(forms)];
}
