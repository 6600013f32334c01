import type * as model from "../../../../model";
import { DoFn, type Outputs } from "../core/do-fn";
import { doFnAdapter } from "../core/do-fn-adapter";
import { emit, ExtraArguments } from "../core/element";
import { emitAll, ParDoTransform } from "../core/par-do";
import { nameInLabel } from "../core/ptransform";
import { arityFault } from "../../stdlib/language/arity";
import { arityOf } from "../../stdlib/language/calls";
import { bool } from "../../stdlib/language/compare";
import { iterate } from "../../stdlib/language/items";
import type { Any, Callable } from "../../stdlib/language/protocol";
import { sdkError } from "../core/rules";
import { reflect, reflectionOf } from "../hints/reflected";
import type { TimestampedValue } from "../time/window";

// In all of these, `args` go to the function after the element. They may be side inputs.

/** The element that an output becomes: a `TimestampedValue` is unwrapped. */
export type Emitted<Out> = Out extends TimestampedValue<infer Value> ? Value : Out;

/** Gives one output for each element. */
export function Map<In = Any, Out = Any>(
  fn: (element: In, ...args: Any[]) => Out,
  ...args: unknown[]
): ParDoTransform<In, Emitted<Out>> {
  return elementWise("Map", fn, args, emit);
}

/** As `Map`, with the parts of a tuple as separate arguments. */
export function MapTuple<In extends Any[] = Any, Out = Any>(
  fn: (...args: [...In, ...Any[]]) => Out,
  ...args: unknown[]
): ParDoTransform<In, Emitted<Out>> {
  return elementWise("MapTuple", fn as Callable, args, emit, spreading);
}

/** Gives any number of outputs for each element. With no function, it flattens lists. */
export function FlatMap<In = Any, Out = Any>(
  fn: (element: In, ...args: Any[]) => Outputs<Out> = identity,
  ...args: unknown[]
): ParDoTransform<In, Emitted<Out>> {
  return elementWise("FlatMap", fn, args, emitAll);
}

/** As `FlatMap`, with the parts of a tuple as separate arguments. */
export function FlatMapTuple<In extends Any[] = Any, Out = Any>(
  fn: (...args: [...In, ...Any[]]) => Outputs<Out>,
  ...args: unknown[]
): ParDoTransform<In, Emitted<Out>> {
  return elementWise("FlatMapTuple", fn as Callable, args, emitAll, spreading);
}

/** Keeps the elements for which the function gives a true value. */
export function Filter<T = Any>(
  fn: (element: T, ...args: Any[]) => unknown,
  ...args: unknown[]
): ParDoTransform<T, T> {
  return elementWise("Filter", fn, args, (verdict, context, element) => {
    if (verdict === true || (bool(verdict) && !(verdict instanceof Promise))) {
      context.emit(element);
    }
  });
}

/** Runs a DoFn on each element. */
export function ParDo<In = Any, Out = Any>(
  fn: DoFn<In, Out> | ((element: In, ...args: Any[]) => Outputs<Out>),
  ...args: unknown[]
): ParDoTransform<In, Emitted<Out>> {
  if (!(fn instanceof DoFn)) {
    return elementWise("ParDo", fn, args, emitAll);
  }
  const extra = new ExtraArguments(args);
  const transform = new ParDoTransform<In, Emitted<Out>>(
    `ParDo(${nameInLabel(fn)})`,
    doFnAdapter(fn, extra),
    [fn, ...args],
  );
  return reflect(transform, reflectionOf(fn));
}

function elementWise<In, Out>(
  name: string,
  fn: Callable,
  args: unknown[],
  deliver: (result: Any, context: model.ProcessContext<Any>, element: In) => void,
  adapt: (fn: Callable) => Callable = identity,
): ParDoTransform<In, Out> {
  if (typeof fn !== "function" || fn.prototype instanceof DoFn) {
    const isClass = typeof fn === "function";
    throw sdkError(
      isClass && name === "ParDo" ? "ValueError" : "TypeError",
      `${name} was given something that it cannot call.`,
      isClass
        ? `Give beam.ParDo an instance of the class: ${fn.name}().`
        : "Pass a function without calling it, or an instance of a DoFn to beam.ParDo.",
    );
  }
  const extra = new ExtraArguments(args);
  const call = extra.bind(adapt(fn));
  const process = (element: In, context: model.ProcessContext<Out>): unknown => {
    const result = call(element, context);
    deliver(result, context, element);
    return result;
  };
  return new ParDoTransform(`${name}(${nameInLabel(fn)})`, () => ({ fn: { process }, extra }), [
    fn,
    ...args,
  ]);
}

function spreading(fn: Callable): Callable {
  const arity = arityOf(fn);
  const [least, most] = [arity?.required.length ?? fn.length, arity?.most ?? Infinity];
  return (element, ...args) => {
    const parts = Array.isArray(element) ? element : [...iterate(element)];
    const count = parts.length + args.length;
    if (count < least || count > most) {
      throw sdkError(
        "TypeError",
        (arity && arityFault(arity, count)) ??
          `The function needs ${least} arguments, but the element has ${parts.length} parts.`,
        "Give it one parameter for each part of the tuple.",
      );
    }
    // Spreading a tuple is slow, since it is no plain array.
    return args.length === 0 ? Reflect.apply(fn, undefined, parts) : fn(...parts, ...args);
  };
}

function identity(element: Any): Any {
  return element;
}
