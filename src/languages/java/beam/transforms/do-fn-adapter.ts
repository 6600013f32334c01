import type * as model from "../../../../model";
import { factsOf } from "../reflection/noted";
import type { Parcel } from "../serialization/parcel";
import type { DoFn, ProcessContext } from "./do-fn";
import { StateSpec } from "./state";
import { TimerSpec } from "./timers";

type ProcessElement<Input, Output> = DoFn<Input, Output>["processElement"];

/** A DoFn, or just its `processElement`. */
export type Processing<Input, Output> = DoFn<Input, Output> | ProcessElement<Input, Output>;

/** The state and the timers that a DoFn declares, each with the name of its field. */
export function specsOf(fn: object): [field: string, spec: StateSpec<unknown> | TimerSpec][] {
  return [...Object.entries(fn), ...Object.entries(fn.constructor)].filter(
    ([, field]) => field instanceof StateSpec || field instanceof TimerSpec,
  );
}

export function adapt<Input, Output>(
  parcel: Parcel<Processing<Input, Output>>,
  c: ProcessContext<Input, Output>,
): model.DoFn<Input, Output> {
  if (typeof parcel.original !== "function") {
    return adaptInstance(parcel as Parcel<DoFn<Input, Output>>, c);
  }
  return {
    process(element, step) {
      c.step = step;
      c.current = element;
      return (parcel.content as ProcessElement<Input, Output>)(element, c);
    },
  };
}

function adaptInstance<Input, Output>(
  parcel: Parcel<DoFn<Input, Output>>,
  c: ProcessContext<Input, Output>,
): model.DoFn<Input, Output> {
  const specs = specsOf(parcel.original);
  const callbacks = new Map(factsOf(parcel.original)?.doFn?.callbacks);
  const at = (step: model.ProcessContext<Output>, timer?: model.FiredTimer): typeof c =>
    Object.assign(c, { step, firedTimer: timer });
  return {
    setup: () => parcel.content.setup?.(c),
    startBundle: () => parcel.content.startBundle?.(c),
    process(element, step) {
      c.step = step;
      c.current = element;
      return parcel.content.processElement(element, c);
    },
    finishBundle: (step) => parcel.content.finishBundle?.(at(step)),
    teardown: () => parcel.content.teardown?.(),
    onTimer(timer, step) {
      const [field = "", spec] =
        specs.find(([, each]) => each instanceof TimerSpec && each.id === timer.name) ?? [];
      const method = callbacks.get(field);
      // The spec's own callback is bound to the instance that `main` made, and not to the copy.
      const callback = method ? Reflect.get(parcel.content, method) : (spec as TimerSpec)?.onTimer;
      return callback?.call(parcel.content, at(step, timer));
    },
    onWindowExpiration:
      parcel.original.onWindowExpiration &&
      ((step) => parcel.content.onWindowExpiration?.(at(step))),
  };
}
