import type { GoType } from "../../stdlib/language/go-type";
import { describeType, type ElementType } from "../core/elements";
import { breaksRule } from "./faults";
import { shortfall } from "./signatures";

/** Holds the way that a parameter takes a side input to the form of its elements. */
export function checkSideInput(parameter: GoType, type: ElementType): void {
  const [first] = type.parts;
  const isLookup =
    parameter.kind === "func" &&
    parameter.params.length > 0 &&
    parameter.results[0].kind === "func";
  const reason = `The function takes ${parameter.text} for a side input of ${describeType(type)}.`;
  if (isLookup && type.form === "single") {
    const hint = "Give its elements a key first, or take it as a slice.";
    breaksRule("input to MultiMap side input must be KV", reason, hint);
  } else if (isLookup && shortfall({ params: parameter.params, results: [] }, [first], [])) {
    const words = `${first?.text} is not assignable to ${parameter.params[0].text}`;
    breaksRule(words, reason, "Look values up by the keys' own type.");
  } else if (parameter.kind !== "func" && type.form === "KV") {
    const hint =
      "Read pairs through a func(*K, *V) bool, or look keys up by a func(K) func(*V) bool.";
    breaksRule(`KV cannot bind to ${parameter.text}`, reason, hint);
  } else if (/^\[\]beam\.[T-Z]$/.test(parameter.text) && first && first.kind !== "slice") {
    const hint = `Declare that parameter as []${first.text}, or as an iterator.`;
    breaksRule(`${first.text} is not assignable to ${parameter.text}`, reason, hint);
  }
}
