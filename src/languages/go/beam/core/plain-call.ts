import { PipelineError } from "../../../../model";

import { CoGBK, KV } from "./elements";
import { requireNoError, type Callee } from "./functions";
import { iterate } from "./iterators";
import type { Outputs } from "./outputs";
import type { SideArgument } from "./side-inputs";

/** Calls one of a DoFn's methods for an element, a timer or nothing. */
export type Invocation = (subject?: unknown) => unknown;

/** An element as the arguments that stand for it. */
export function spread(element: unknown): unknown[] {
  if (element instanceof KV) {
    return [element.key, element.value];
  }
  if (element instanceof CoGBK) {
    return [element.key, ...(element.groups as unknown[][]).map((values) => iterate(values))];
  }
  return [element];
}

/**
 * A function with no declared signature is passed the element, an iterator for each side input,
 * and an emitter for each parameter that is left. What it returns goes to the first output.
 */
export function plainCall(
  { call, arity }: Callee,
  sides: SideArgument[],
  outputs: Outputs,
): Invocation {
  const emitters = Array.from({ length: outputs.count }, (_, index) => outputs.plainEmitter(index));
  const isBare = sides.length === 0 && outputs.count === 1;
  const [emit] = emitters;

  const callInGeneral = (element: unknown): unknown => {
    const inputs = spread(element);
    inputs.push(
      ...sides.map(({ view, toArgument }) => toArgument(outputs.context.sideInput(view))),
    );
    const wanted = arity - inputs.length;
    if (wanted > outputs.count) {
      throw tooManyParameters(arity, inputs.length, outputs.count);
    }
    // With one emitter too few, the function returns its first output.
    return call(...inputs, ...(wanted === outputs.count - 1 ? emitters.slice(1) : emitters));
  };

  const callBare = (element: unknown): unknown => {
    if (element instanceof KV) {
      return arity <= 3 ? call(element.key, element.value, emit) : callInGeneral(element);
    }
    return arity > 2 || element instanceof CoGBK ? callInGeneral(element) : call(element, emit);
  };

  const invoke = isBare ? callBare : callInGeneral;
  return (element) => {
    const result = invoke(element);
    if (result === undefined || result === null || result instanceof Promise) {
      return result;
    }
    if (typeof result === "object" && !(result instanceof KV)) {
      requireNoError(result);
    }
    if (outputs.count > 0) {
      outputs.context.emit(result);
    }
    return undefined;
  };
}

/** `StartBundle` and `FinishBundle` are passed only the emitters, and `Setup` ignores them. */
export function plainLifeCycleCall({ call }: Callee, outputs: Outputs): Invocation {
  const emitters = Array.from({ length: outputs.count }, (_, index) => outputs.plainEmitter(index));
  return () => requireNoError(call(...emitters));
}

function tooManyParameters(arity: number, inputs: number, emitters: number): PipelineError {
  return new PipelineError(
    `The function has ${arity} parameters, but this step has ${inputs} for its inputs and ${emitters} for its outputs.`,
    {
      hint: 'For a context, window or event time, declare its signature: typed("func(beam.Window, int)", fn).',
    },
  );
}
