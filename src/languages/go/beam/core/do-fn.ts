import * as model from "../../../../model";
import { declaredCall, elementReader, shapeOf, timerReader, type Shape } from "./declared-call";
import type { ElementType } from "./elements";
import { UserFn, type Callee } from "./functions";
import { Outputs, outputType } from "./outputs";
import { wrap, type Input, type PCollection } from "./pipeline";
import { plainCall, plainLifeCycleCall, type Invocation } from "./plain-call";
import { declaredSide, plainSide, type SideArgument, type SideInput } from "./side-inputs";
import { TypeBindings } from "./type-bindings";
import { checkInputCount, checkLifeCycle, checkTypeVariables } from "../rules/do-fns";
import { fault } from "../rules/faults";
import { checkSignature } from "../rules/signatures";
import { checkStateAndTimers } from "../rules/state";

const LIFE_CYCLE = ["Setup", "StartBundle", "FinishBundle", "Teardown", "OnTimer"];

/** How a DoFn's `ProcessElement` meets its inputs and outputs. */
interface Wiring {
  process: Invocation;
  sides: SideArgument[];
  outputs: Outputs;
  types: ElementType[];
  stateful: boolean;
}

/** Adds a DoFn's step. Without `outputCount`, the signature decides it. */
export function applyDoFn(
  dofn: unknown,
  input: Input,
  sideInputs: SideInput[],
  outputCount?: number,
): PCollection[] {
  const fn = new UserFn(dofn, "ProcessElement");
  const shape = checkedShape(fn, input.type, sideInputs.length);
  const wiring = shape
    ? wireDeclared(fn.main, shape, input, sideInputs, outputCount)
    : wirePlain(fn.main, input, sideInputs, outputCount);
  const { sides, outputs, types, stateful } = wiring;
  const made = model.parDoWithOutputs(input.collection, toModelDoFn(fn, wiring), {
    sideInputs: sides.map(({ view }) => view),
    tags: outputs.tags,
    stateful,
    isUserFn: fn.method("ProcessElement") !== undefined,
  });
  return [made.main, ...outputs.tags.map((tag) => made.tagged(tag))]
    .slice(0, outputs.count)
    .map((collection, index) => wrap(collection, types[index]));
}

/** The shape of `ProcessElement`, if it declares one, after the checks that Beam makes of a DoFn. */
function checkedShape(fn: UserFn, type: Input["type"], sideCount: number): Shape | undefined {
  const callees = [fn.main, ...LIFE_CYCLE.map((name) => fn.method(name))];
  callees.forEach((callee) => callee?.signature && checkSignature(callee.signature));
  const shape = fn.main.signature && shapeOf(fn.main.signature);
  if (shape) {
    if (type) {
      checkInputCount(shape, type, sideCount);
    }
    checkLifeCycle(fn, shape, sideCount);
    checkTypeVariables(shape);
  }
  checkStateAndTimers(fn, shape, type);
  return shape;
}

function wirePlain(
  main: Callee,
  input: Input,
  sideInputs: SideInput[],
  outputCount?: number,
): Wiring {
  const sides = sideInputs.map(plainSide);
  const emitters = main.arity - (input.type?.parts.length ?? 1) - sides.length;
  const outputs = new Outputs(outputCount ?? Math.max(1, emitters));
  return { process: plainCall(main, sides, outputs), sides, outputs, types: [], stateful: false };
}

function wireDeclared(
  main: Callee,
  shape: Shape,
  input: Input,
  sideInputs: SideInput[],
  outputCount?: number,
): Wiring {
  const { params, text } = main.signature!;
  if (main.arity > params.length) {
    throw new model.PipelineError(
      `The function has ${main.arity} parameters, but is declared as ${text}.`,
      {
        hint: "Change that Go signature, in `typed` or in the class's `types`, to match the function.",
      },
    );
  }
  const bindings = new TypeBindings();
  const mainCount = Math.max(0, shape.inputs.length - sideInputs.length);
  const readElement = elementReader(shape.inputs.slice(0, mainCount), input.type, bindings);
  const sides = sideInputs.map((side, index) =>
    declaredSide(side, shape.inputs[mainCount + index], bindings),
  );
  const types = [shape.returned, ...shape.emitters.map(({ params }) => params)]
    .filter((values) => values.length > 0)
    .map((values) => outputType(values, bindings));
  if (outputCount !== undefined && outputCount !== types.length) {
    throw fault(
      `DoFn has ${types.length} outputs, but ${parDoName(outputCount)} requires ${outputCount} outputs`,
      "A function's result and each of its emitters count as one output.",
      `Use ${parDoName(types.length)}.`,
    );
  }
  const outputs = new Outputs(types.length);
  const stateful = shape.surroundings.some(({ text }) => text.endsWith(".Provider"));
  return {
    process: declaredCall(main, shape, readElement, sides, outputs),
    sides,
    outputs,
    types,
    stateful,
  };
}

function parDoName(outputCount: number): string {
  return `beam.ParDo${outputCount === 1 ? "" : outputCount > 7 ? "N" : outputCount}`;
}

function toModelDoFn(
  fn: UserFn,
  { process, sides, outputs }: Wiring,
): model.DoFn<unknown, unknown> {
  const method = (name: string): Invocation | undefined => {
    const callee = fn.method(name);
    if (!callee?.signature) {
      return callee && plainLifeCycleCall(callee, outputs);
    }
    const shape = shapeOf(callee.signature);
    if (name === "OnTimer") {
      return declaredCall(callee, shape, timerReader(shape.inputs), [], outputs);
    }
    return declaredCall(callee, shape, () => {}, shape.inputs.length > 0 ? sides : [], outputs);
  };
  const [setup, start, finish, teardown, onTimer] = LIFE_CYCLE.map(method);

  // `StartBundle` is passed side inputs and emitters, so it waits for the first element's context.
  let window: model.Window | undefined;
  const enter = (context: model.ProcessContext<unknown>): void => {
    outputs.context = context;
    if (!window) {
      start?.();
    }
    window = context.window;
  };
  const hasBundleMethods = start !== undefined || finish !== undefined;
  const invoking =
    (invoke: Invocation) => (subject: unknown, context: model.ProcessContext<unknown>) => {
      if (hasBundleMethods) {
        enter(context);
      } else {
        outputs.context = context;
      }
      return invoke(subject);
    };

  return {
    setup,
    teardown,
    process: invoking(process),
    onTimer: onTimer && invoking(onTimer),
    finishBundle(context) {
      if (window) {
        outputs.context = context;
        outputs.stamp = { window, timestamp: window.isGlobal ? 0 : window.maxTimestamp };
        finish?.();
        outputs.stamp = window = undefined;
      }
    },
  };
}
