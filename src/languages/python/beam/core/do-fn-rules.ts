import type * as model from "../../../../model";
import { nearest } from "../../../shared/stdlib/nearest";
import { Bytes } from "../../stdlib/language/bytes";
import { Dict } from "../../stdlib/language/dict";
import { typeName, withArticle, type Any } from "../../stdlib/language/protocol";
import { repr } from "../../stdlib/language/repr";
import { Timestamped } from "../time/timestamped";
import { Routed } from "./element";
import { breaksRule, sdkError } from "./rules";

// What the methods of a DoFn or a CombineFn must be, and may give.

/** The error for calling a method that a class was to define. */
export function missingMethod(instance: object, method: string): model.PipelineError {
  const own = Object.getOwnPropertyNames(Object.getPrototypeOf(instance));
  const slip = nearest(method, own);
  return sdkError(
    "NotImplementedError",
    `${typeName(instance)} has no method ${method}, which Beam calls.`,
    slip ? `Rename its method ${slip} to ${method}.` : `Define ${method} in the class.`,
  );
}

/** Looping over these would emit their characters or keys, which the SDK takes for a slip. */
export function checkProcessResult(result: unknown): void {
  if (typeof result === "string" || result instanceof Bytes || result instanceof Dict) {
    breaksRule(
      "TypeError",
      `process returned the ${typeName(result)} ${repr(result)}, but it must give all its outputs as an iterable.`,
      "Write yield in place of return, or return a list.",
    );
  }
}

export function checkStartBundleResult(result: unknown): void {
  if (result !== undefined && result !== null) {
    breaksRule(
      "RuntimeError",
      "start_bundle may not yield or return anything.",
      "Emit from process or finish_bundle. For a file's first line, give WriteToText a header.",
    );
  }
}

export function checkFinishBundleOutput(output: Any): void {
  const value = output instanceof Routed && "tag" in output ? output.value : output;
  if (!(value instanceof Timestamped && value.windows.length > 0)) {
    breaksRule(
      "RuntimeError",
      `finish_bundle may only output a WindowedValue, since it has no element to take a time and a window from. This is ${withArticle(typeName(value))}.`,
      "Yield beam.window.GlobalWindows.windowed_value(value), or a WindowedValue with its own window.",
    );
  }
}
