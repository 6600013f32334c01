import type { Hint } from "../../reflection";
import { typeName, type Any } from "../../stdlib/language/protocol";
import { Coder } from "../core/coders";
import { breaksRule, sampled } from "../core/rules";
import { recoderFor } from "../encoding/coding";
import { declared } from "../hints/hint";
import { reflectionOf } from "../hints/reflected";
import { requireKeys } from "../hints/site";
import { TimerSpec } from "./state-specs";

/** Checks the specs that a DoFn's `process` names, and that its elements have keys. */
export function checkStatefulDoFn(fn: Any, input: Hint): void {
  requireKeys(input, "A DoFn with state or timers");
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
