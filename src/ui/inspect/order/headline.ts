import type { OrderResult } from "../../../check/order";

export type Finding = Exclude<OrderResult, { verdict: "stopped" }>;

export function headlineOf(finding: Finding): string {
  switch (finding.verdict) {
    case "order-only":
      return finding.orders > 1 ? "Only the order changed." : "Nothing changed.";
    case "differs":
      return "Order matters here: the results differ.";
    case "random-by-design":
      return "The results differ, but by design.";
    case "did-not-run":
      return finding.seed > 1
        ? `Seed ${finding.seed} does not finish, though others do.`
        : "The program does not finish.";
  }
}
