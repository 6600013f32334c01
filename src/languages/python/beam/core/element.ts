import * as model from "../../../../model";
import { ANY, type Hint } from "../../reflection";
import type { Any, Callable } from "../../stdlib/language/protocol";
import { requireShippable, shippedCopy } from "../encoding/pickling";
import { breaksRule } from "./rules";

// How an element gets into a learner's function, and how its results get out.

type Context = model.ProcessContext<Any>;

/** A collection, passed to a function beside its main element. */
export class SideInput<View = Any> {
  constructor(
    readonly view: model.SideInput<View>,
    /** Its type, as the SDK holds it against the hint of a parameter. */
    readonly hint: Hint = ANY,
  ) {}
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
      rule: "badArgument",
      hint: "Use it as a parameter's default value: process(element, time = DoFn.TimestampParam).",
    });
  }
  return current.context;
}

/** The arguments that follow the element, of which some may be side inputs. */
export class ExtraArguments {
  readonly sideInputs: model.SideInput<unknown>[];
  private readonly args: unknown[];
  private readonly unreachable = new Set<model.SideInput<unknown>>();

  constructor(args: unknown[]) {
    if (args.some((arg) => arg instanceof model.CollectionHandle)) {
      breaksRule(
        "SideInputError",
        "A PCollection cannot be passed to a function as it is.",
        "Say how to read it: beam.pvalue.AsSingleton for its one element, or AsList, AsIter or AsDict.",
      );
    }
    const isPlain = (arg: unknown): boolean => !(arg instanceof SideInput);
    requireShippable(args.filter(isPlain), "an argument of this step", "PicklingError");
    this.args = args.map((arg) => (isPlain(arg) ? shippedCopy(arg) : arg));
    this.sideInputs = args.filter((arg) => arg instanceof SideInput).map(({ view }) => view);
  }

  /** The side inputs of a step on `main`. From the global window, one in other windows is empty. */
  sideInputsFor(main: model.Collection<unknown>): model.SideInput<unknown>[] {
    return this.sideInputs.filter((view) => {
      const { windowing, producer } = view.collection;
      const isFiner = !model.isGloballyWindowed(windowing) && windowing.windowFn.sideWindow;
      if (!model.isGloballyWindowed(main.windowing) || !isFiner) {
        return true;
      }
      model.host().warn({
        message: `The side input "${producer.name}" is in ${windowing.windowFn.description}. From the global window Beam reads only the one at the end of time, which is empty.`,
        hint: "Put the side input in the global window, or both in the same fixed windows.",
      });
      this.unreachable.add(view);
      return false;
    });
  }

  /** The arguments, with each side input replaced by its contents. */
  resolve(context: Context): unknown[] {
    if (this.sideInputs.length === 0) {
      return this.args;
    }
    return this.args.map((arg) => {
      if (!(arg instanceof SideInput)) {
        return arg;
      }
      const isEmpty =
        this.unreachable.size > 0 && context.window.isGlobal && this.unreachable.has(arg.view);
      return isEmpty ? arg.view.toView([]) : context.sideInput(arg.view);
    });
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
