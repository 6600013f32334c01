import { shapeOf, type Shape } from "../core/declared-call";
import type { ElementType } from "../core/elements";
import type { UserFn } from "../core/functions";
import * as state from "../core/state";
import * as timers from "../core/timers";
import { breaksRule } from "./faults";

const CELLS = [state.Value, state.Bag, state.Combining, state.Map, state.Set];

/** Holds a DoFn's fields of state and timers to the providers that it takes. */
export function checkStateAndTimers(
  fn: UserFn,
  shape: Shape | undefined,
  type: ElementType | undefined,
): void {
  const keys = fn.exportedFields.flatMap(([name, field]) => {
    if (!CELLS.some((kind) => field instanceof kind)) {
      return [];
    }
    // A cell that was never made takes its field's name.
    return ((field as { Key: string }).Key ||= name);
  });
  const families = fn.exportedFields.flatMap(([, field]) =>
    field instanceof timers.EventTime || field instanceof timers.ProcessingTime ? field.Family : [],
  );
  checkProvider("State", takes(shape, "state.Provider"), keys, type);
  checkProvider("Timer", takes(shape, "timers.Provider"), families, type);
  if (shape) {
    checkOnTimer(fn, shape);
  }
}

function takes(shape: Shape | undefined, provider: string): boolean {
  return shape?.surroundings.some(({ text }) => text === provider) ?? false;
}

function checkProvider(
  kind: "State" | "Timer",
  isTaken: boolean,
  names: string[],
  type: ElementType | undefined,
): void {
  const [what, parameter] =
    kind === "State" ? ["state", "state.Provider"] : ["timer", "timers.Provider"];
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (!isTaken) {
    if (names.length > 0) {
      breaksRule(
        `ProcessElement doesn't use a ${kind}Provider`,
        `The DoFn has a ${what} field that it cannot reach.`,
        `Take a ${parameter} before the key, or remove the field.`,
      );
    }
  } else if (type?.form === "single") {
    breaksRule(
      `ProcessElement uses a ${kind}Provider, but is not keyed`,
      `Each key has its own ${what}, and this input has no keys.`,
      "Give the elements a key first, and take it as a parameter.",
    );
  } else if (names.length === 0) {
    breaksRule(
      `ProcessElement uses a ${kind}Provider, but the DoFn has no ${what} field`,
      "Beam looks only at a struct's exported fields.",
      `Keep the ${what} in a field whose name starts with a capital letter.`,
    );
  } else if (repeated !== undefined) {
    const reason = "Two fields of the DoFn were made with one name.";
    breaksRule(`Duplicate ${what} key ${repeated}`, reason, "Give each a name of its own.");
  }
}

function checkOnTimer(fn: UserFn, process: Shape): void {
  const onTimer = fn.method("OnTimer");
  const shape = onTimer?.signature && shapeOf(onTimer.signature);
  if (!takes(process, "timers.Provider")) {
    return;
  }
  if (!onTimer) {
    const reason = "The DoFn sets timers, but has no method for them to call.";
    breaksRule("OnTimer function not defined", reason, "Add a method named OnTimer.");
  } else if (shape && !takes(shape, "timers.Provider")) {
    const reason = "Beam requires it, even if no timer is set there.";
    const hint = "Take a timers.Provider before the key.";
    breaksRule("OnTimer function doesn't use a TimerProvider", reason, hint);
  } else if (shape && shape.emitters.length !== process.emitters.length) {
    breaksRule(
      "OnTimer and ProcessElement should have exactly same emitters",
      `OnTimer has ${shape.emitters.length}, and ProcessElement ${process.emitters.length}.`,
      "Give both the same, even if one does not use them.",
    );
  }
}
