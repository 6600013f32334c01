import * as model from "../../../../model";
import type { Any, Callable } from "../../stdlib/language/protocol";

// How an element gets into a learner's function, and how its results get out.

type Context = model.ProcessContext<Any>;

/** A collection, passed to a function beside its main element. */
export class SideInput<View = Any> {
  constructor(readonly view: model.SideInput<View>) {}
}

/** An output that says where it goes: to a tag, or to another time or window. */
export abstract class Routed {
  abstract readonly value: unknown;
  abstract route(): model.OutputOptions;
}

/** What `DoFn.TimestampParam` and its kin read. It is set before each call of a function. */
export const current: { context?: Context; element?: unknown; timerTag?: string } = {};

/** The context of the element at hand. */
export function currentContext(): Context {
  if (!current.context) {
    throw new model.PipelineError("A DoFn parameter was read while no element was at hand.", {
      hint: "Use it as a parameter's default value: process(element, time = DoFn.TimestampParam).",
    });
  }
  return current.context;
}

/** The arguments that follow the element, of which some may be side inputs. */
export class ExtraArguments {
  readonly sideInputs: model.SideInput<unknown>[];

  constructor(private readonly args: unknown[]) {
    this.sideInputs = args.filter((arg) => arg instanceof SideInput).map(({ view }) => view);
  }

  /** The arguments, with each side input replaced by its contents. */
  resolve(context: Context): unknown[] {
    return this.sideInputs.length === 0
      ? this.args
      : this.args.map((arg) => (arg instanceof SideInput ? context.sideInput(arg.view) : arg));
  }

  /** `fn` as the model calls it. */
  bind(fn: Callable): (element: unknown, context: Context) => Any {
    const plain = this.args.length === 0;
    return (element, context) => {
      current.context = context;
      current.element = element;
      return plain ? fn(element) : fn(element, ...this.resolve(context));
    };
  }
}

/** Emits one result of a function. */
export function emit(result: unknown, context: Context): void {
  if (!(result instanceof Routed)) {
    context.emit(result ?? null);
    return;
  }
  const options: model.OutputOptions = {};
  let value: unknown = result;
  for (; value instanceof Routed; value = value.value) {
    Object.assign(options, value.route());
  }
  context.emitWith(value, options);
}
