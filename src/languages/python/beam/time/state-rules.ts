import type { Hint } from "../../reflection";
import { typeName, type Any } from "../../stdlib/language/protocol";
import { Coder } from "../core/coders";
import { breaksRule, sampled } from "../core/rules";
import { recoderFor } from "../encoding/coding";
import { declared, textOf } from "../hints/hint";
import { reflectionOf } from "../hints/reflected";
import { TimerSpec } from "./state-specs";

/** The types whose coders cannot split an element into a key and a value. */
const NEVER_PAIRS = ["int", "float", "str", "bytes", "bool", "list", "Iterable", "dict", "tuple"];

/** Checks the specs that a DoFn's `process` names, and that its elements have keys. */
export function checkStatefulDoFn(fn: Any, input: Hint): void {
  const isPair = input.name === "tuple" && input.args!.length === 2;
  if (!isPair && NEVER_PAIRS.includes(input.name)) {
    breaksRule(
      "ValueError",
      `State and timers belong to a key, so this step needs key-value pairs. Its elements are ${textOf(input)}.`,
      "Give each element a key first, by mapping it to a tuple of (key, value).",
    );
  }
  const specs = specsOf(fn);
  const silent = specs.find((spec) => spec instanceof TimerSpec && !spec.callback);
  if (silent) {
    breaksRule(
      "ValueError",
      `The timer "${silent.name}" of ${typeName(fn)} has no method to call.`,
      "Mark the method that it should call with @on_timer.",
    );
  }
  const names = specs.map(
    (spec) => `${spec instanceof TimerSpec ? "timer" : "state"} "${spec.name}"`,
  );
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated) {
    const message = `${typeName(fn)} declares the ${repeated} twice.`;
    breaksRule("ValueError", message, "Give each spec a name of its own.");
  }
}

function specsOf(fn: Any): Any[] {
  const named = String(fn.process).matchAll(/Param\(\w+\.(\w+)\)/g);
  const specs = Array.from(named, ([, name]) => fn.constructor[name]);
  return [...new Set(specs)].filter((spec) => typeof spec?.open === "function");
}

/** Checks a spec's coder, and gives a check of the values that are stored with it. */
export function valueCheckFor(coder: unknown): (value: unknown) => void {
  if (coder !== undefined && !(coder instanceof Coder)) {
    breaksRule(
      "TypeError",
      "A state's coder must be an instance of a Coder.",
      "Call the coder's class, as in VarIntCoder().",
    );
  }
  const type = reflectionOf(coder).output;
  const recode = type && recoderFor(declared(type));
  return recode ? sampled(recode) : () => {};
}
