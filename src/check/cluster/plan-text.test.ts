import fc from "fast-check";
import { expect, test } from "vitest";
import { MOST_WORKERS, ORDERS, SPLITS } from "../../model/cluster";
import { formatPlan, parsePlan } from "./plan-text";

const plans = fc.record(
  {
    workers: fc.nat(MOST_WORKERS),
    split: fc.constantFrom(...SPLITS),
    order: fc.constantFrom(...ORDERS),
    seed: fc.nat(),
    chance: fc.nat(),
    unfused: fc.constant(true),
    crashes: fc.constant(true),
    keep: fc.record({ source: fc.nat(9), indexes: fc.array(fc.nat(99), { minLength: 1 }) }),
  },
  { requiredKeys: ["workers", "split", "order", "seed", "chance"] },
);

test("a plan is read back as it was written", () => {
  fc.assert(
    fc.property(plans, (plan) => void expect(parsePlan(formatPlan(plan))).toEqual(plan)),
    { seed: 1 },
  );
});

test.for([
  ["workers=100", "from 0 to 99"],
  ["workers", "from 0 to 99"],
  ["seed=-1", "whole number"],
  ["split=halves", "one of whole, singles"],
  ["crashes=no", "alone"],
  ["keep=0:", "as in keep=0:1+4"],
  ["", 'no setting ""'],
])("%j is refused with advice", ([text, advice]) => {
  expect(parsePlan(text)).toContain(advice);
});
