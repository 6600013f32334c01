import * as model from "../../../model";
import { ParDoParam, SideInputParam, type Provider } from "./params";
import { fromInstant, fromWindow } from "./time";
import type { WindowedValue } from "./values";

/** The code of a `parDo`. Only `process` is needed. */
export interface DoFn<In, Out, Context = undefined> {
  /** The step's name. */
  beamName?: string;
  /** Called for each element. Yield or return its outputs. */
  process(element: In, context: Context): Iterable<Out> | void;
  /** Called before each bundle of elements. */
  startBundle?(context: Context): void;
  /** Called after each bundle. Its outputs must say their own window and timestamp. */
  finishBundle?(context: Context): Iterable<WindowedValue<Out>> | void;
}

/** The contexts that `withContext` attached to functions and DoFns. */
export const attachedContexts: WeakMap<object, object> = new WeakMap();

/** What a step was given as its context, on top of what its function carries. */
export function contextOf<Context>(fn: object, given?: Context): Context | undefined {
  const attached = attachedContexts.get(fn);
  return attached ? ({ ...attached, ...given } as Context) : (given ?? undefined);
}

export function applyDoFn<In, Out, Context>(
  input: model.Collection<In>,
  fn: DoFn<In, Out, Context>,
  spec: Context,
  { isUserFn = false } = {},
): model.Collection<Out> {
  if (typeof fn?.process !== "function") {
    throw new model.PipelineError("parDo needs an object with a process method.", {
      hint: "Write beam.parDo({ process: (element) => [output] }), or use .map() for a function.",
    });
  }
  model.shipped(fn);
  const { dialect } = input.graph;
  const outputs = <T>(results: Iterable<T> | void): Iterable<T> =>
    results ? model.requireIterable(results, dialect) : [];

  let current: model.ProcessContext<Out> | undefined;
  const context = bindParams(spec, () => current);
  const adapted: model.DoFn<In, Out> = {
    startBundle: () => fn.startBundle?.(context),
    process(element, step) {
      current = step;
      for (const output of outputs(fn.process(element, context))) {
        step.emit(output);
      }
      current = undefined;
    },
    finishBundle(step) {
      for (const output of outputs(fn.finishBundle?.(context))) {
        emitWindowed(output, step);
      }
    },
  };
  const sideInputs = Object.values(Object(spec)).filter((part) => part instanceof SideInputParam);
  return model.parDo(input, adapted, { sideInputs: sideInputs.map(({ view }) => view), isUserFn });
}

function bindParams<Context>(spec: Context, provider: Provider): Context {
  const bound = Object.entries(Object(spec)).flatMap(([name, part]) =>
    part instanceof ParDoParam ? [[name, part.boundTo(provider)]] : [],
  );
  return bound.length > 0 ? { ...spec, ...Object.fromEntries(bound) } : spec;
}

function emitWindowed<Out>(output: WindowedValue<Out>, step: model.ProcessContext<Out>): void {
  if (!Array.isArray(output?.windows)) {
    throw new model.PipelineError("An output of finishBundle does not say which window it is in.", {
      hint: "Yield { value, windows, timestamp, pane }, with those of an element that process saw.",
    });
  }
  const timestamp = fromInstant(output.timestamp);
  for (const window of output.windows) {
    step.emitWith(output.value, { window: fromWindow(window), timestamp });
  }
}
