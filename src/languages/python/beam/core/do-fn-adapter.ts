import type * as model from "../../../../model";
import { typeName, type Any } from "../../stdlib/language/protocol";
import { requireShippable, requireShippableCaptures, shippedCopy } from "../encoding/pickling";
import { hintOf, reflectionOf } from "../hints/reflected";
import { checkStatefulDoFn } from "../time/state-rules";
import { firedTimer } from "../time/state-specs";
import type { DoFn } from "./do-fn";
import * as rules from "./do-fn-rules";
import { current, emit, type ExtraArguments } from "./element";
import { emitAll, type Adapter } from "./par-do";
import { iterate } from "../../stdlib/language/items";

/** Each step runs a copy of the DoFn, made when its pipeline starts. */
export function doFnAdapter(original: DoFn, extra: ExtraArguments): Adapter {
  requireShippable(original, `the DoFn ${typeName(original)}`, "RuntimeError");
  const { captures, returnsLists } = reflectionOf(original);
  requireShippableCaptures(captures);
  // The SDK finds state by reading the defaults of `process`; their text is all there is here.
  const stateful = /\b(State|Timer)Param\b/.test(String(original.process));
  return (input) => {
    if (stateful) {
      checkStatefulDoFn(original, hintOf(input.collection));
    }
    const fn = {} as model.DoFn<Any, Any>;
    input.pipeline.shipments.push(() =>
      Object.assign(fn, adapted(shippedCopy(original), extra, returnsLists)),
    );
    return { fn: Object.assign(fn, adapted(original, extra)), extra, stateful, isUserFn: true };
  };
}

function adapted(fn: DoFn, extra: ExtraArguments, isMixed = false): model.DoFn<Any, Any> {
  const call = extra.bind(
    fn.process?.bind(fn) ??
      (() => {
        throw rules.missingMethod(fn, "process");
      }),
  );
  // The SDK looks only at a worker's first result, so a mixture passes or fails by chance.
  let isChecked = isMixed;
  return {
    setup: () => fn.setup(),
    startBundle: () => rules.checkStartBundleResult(fn.start_bundle()),
    process(element, context) {
      const results = call(element, context);
      if (!isChecked && results !== null && results !== undefined) {
        isChecked = true;
        rules.checkProcessResult(results);
      }
      emitAll(results, context);
    },
    finishBundle(context) {
      for (const output of iterate(fn.finish_bundle() ?? [])) {
        rules.checkFinishBundleOutput(output);
        emit(output, context);
      }
    },
    teardown: () => fn.teardown(),
    onTimer(timer, context) {
      const { callback, tag } = firedTimer(fn, timer.name);
      Object.assign(current, { context, element: undefined, timerTag: tag });
      emitAll(callback.call(fn), context);
    },
  };
}
