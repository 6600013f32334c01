import { listing } from "../combiners/collecting";
import type { Dialect } from "../dialect";
import type { Collection } from "../graph/collection";
import { host } from "../host";
import { PipelineError } from "../problem";
import { DEFAULT_WINDOWING } from "../time/windowing";
import { multisetDifference } from "../values/multiset";
import { forEach } from "./element-wise";
import { combineGlobally } from "./grouping";
import { windowInto } from "./shaping";

/**
 * Calls `action` once, when the run ends, with all the elements of every window and pane, even if
 * there are none. To look at some windows or panes only, `reify` the input first.
 */
export function whenComplete<T>(input: Collection<T>, action: (elements: T[]) => unknown): void {
  const unwindowed = windowInto(input, { ...DEFAULT_WINDOWING, trigger: { kind: "never" } });
  const whole = combineGlobally(unwindowed, listing<T>(), { hasDefault: true });
  forEach(whole, (all) => host().cluster?.isDoomed || action(all));
}

/** An assertion is about the input as it was written, so it is not made when that is varied. */
export function assertWhenComplete<T>(
  input: Collection<T>,
  assert: (elements: T[]) => unknown,
): void {
  input.graph.withPurpose("assertion", () =>
    whenComplete(input, (all) => host().skipsAssertions || assert(all)),
  );
}

const MOST_LISTED = 20;

/** Fails, saying what is missing and what is extra, unless the two agree in any order. */
export function requireSameElements(
  actual: unknown[],
  expected: unknown[],
  dialect: Dialect,
): void {
  const { missing, unexpected } = multisetDifference(actual, expected);
  const describe = (title: string, elements: unknown[]): string => {
    const listed = elements.slice(0, MOST_LISTED).map((element) => dialect.format(element));
    const more = elements.length > MOST_LISTED ? ` and ${elements.length - MOST_LISTED} more` : "";
    return elements.length === 0 ? "" : ` ${title}: ${listed.join(", ")}${more}.`;
  };
  if (missing.length > 0 || unexpected.length > 0) {
    throw new PipelineError(
      `The assertion failed.${describe("Missing", missing)}${describe("Unexpected", unexpected)}`,
      { rule: "failedAssertion", hint: "Mend the steps before it, or the expected elements." },
    );
  }
}
