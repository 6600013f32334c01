// Makes QuickJS's globals those of a page's worker, as far as a pipeline has use for them.

import clone from "@ungap/structured-clone";
import { EVENT_LOOP_GLOBALS } from "./event-loop";
import { define } from "./host";
import { installIntl } from "./intl";
import { TEXT_GLOBALS } from "./text";

declare const InternalError: ErrorConstructor;

const SILENT_METHODS = ["clear", "dirxml", "profile", "profileEnd", "timeStamp"];

function refuseEval(): never {
  throw new EvalError("Code cannot be made from text here");
}

define(globalThis, {
  ...EVENT_LOOP_GLOBALS,
  ...TEXT_GLOBALS,
  self: globalThis,
  console: Object.fromEntries(SILENT_METHODS.map((name) => [name, () => {}])),
  performance: { now: Date.now },
  structuredClone: (value: unknown) => clone(value),
  // As the page's policy does. It is no defence: what these would run has no more rights.
  eval: refuseEval,
  Function: new Proxy(Function, { apply: refuseEval, construct: refuseEval }),
});
define(Function.prototype, { constructor: Function });
installIntl();

// An error here has its stack from the start.
define(Error, { captureStackTrace() {} });

// It is what QuickJS throws for a stack that overflows, and for a string that is too long.
Object.setPrototypeOf(InternalError.prototype, RangeError.prototype);
define(InternalError.prototype, { name: "RangeError" });

// QuickJS's own gives a negative number whenever the highest of the bits is set.
define(BigInt, {
  asUintN: (bits: number, value: bigint): bigint => value & ((1n << BigInt(bits)) - 1n),
});
