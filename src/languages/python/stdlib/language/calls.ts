import { arityFault, type Arity } from "./arity";
import { dict, Dict } from "./dict";
import { TypeError, withHint } from "./errors";
import { isClass, special, typeName, type Any, type Callable } from "./protocol";

// The ways of calling that Python has and TypeScript lacks.

const arities = new WeakMap<object, Arity>();

/** Records how many arguments a function takes, for the calls that the mapper cannot see. */
export function signed<T extends object>(fn: T, arity: Arity): T {
  arities.set(fn, arity);
  return fn;
}

/** How many arguments a function takes, if the mapper has said. */
export function arityOf(fn: object): Arity | undefined {
  return arities.get(fn);
}

/** Raises unless the value can be called, and with so many arguments if that is given. */
export function requireCallable(callee: Any, count?: number): Any {
  if (typeof callee !== "function" && !special(callee, "__call__")) {
    const hint =
      "only a function or a class takes `(...)`; index with `[...]`, and check that no variable hides the function's name";
    throw withHint(new TypeError(`'${typeName(callee)}' object is not callable`), hint);
  }
  const arity = arities.get(callee);
  const fault = arity && count !== undefined && arityFault(arity, count);
  if (fault) {
    throw withHint(new TypeError(fault), "give the function one parameter for each argument");
  }
  return callee;
}

/** Calls a function or an object with `__call__`, or makes an instance of a class. */
export function call(callee: Any, ...args: Any[]): Any {
  // Keywords that are passed on may fill any parameter.
  requireCallable(callee, args.at(-1) instanceof Keywords ? undefined : args.length);
  if (typeof callee === "function") {
    return isClass(callee) ? new callee(...args) : callee(...args);
  }
  return callee.__call__(...args);
}

/** A class, or an object with `__call__`, as a function for `beam.Map` or `map`. */
export function asFunction(callee: Any): Callable {
  const { name } = typeof callee === "function" ? callee : callee.constructor;
  return named(name, (...args) => call(callee, ...args));
}

/** `Class.method`: a function that takes the instance first. */
export function unbound(method: Callable): Callable {
  return named(method.name, (self, ...args) => method.apply(self, args));
}

/** Gives a function the name that default labels show. */
export function named(name: string, fn: Callable): Callable {
  return Object.defineProperty(fn, "name", { value: name });
}

/** `f(**keywords)`: the dicts' values, in the order of the parameters that they name. */
export function byKeyword(parameters: string[], ...sources: Any[]): Any[] {
  const given = dict(...sources);
  const stray = [...given].find((name) => !parameters.includes(name));
  if (stray !== undefined) {
    throw new TypeError(`got an unexpected keyword argument '${stray}'`);
  }
  return parameters.map((name) =>
    given.__contains__(name) ? (given.get(name) ?? null) : undefined,
  );
}

/** `f(**keywords)`, for one of the flavour's functions that takes them as an object. */
export function toOptions(...sources: Any[]): Any {
  return Object.fromEntries(dict(...sources).items());
}

class Keywords extends Dict {}

/** The keyword arguments for a function that has both `*args` and `**kwargs`. They go last. */
export function keywords(...sources: Any[]): Dict {
  return new Keywords().replaceWith(dict(...sources));
}

/** Takes what `keywords` made off the end of `*args`. */
export function takeKeywords(args: Any[]): Dict {
  return args.at(-1) instanceof Keywords ? dict(args.pop()) : dict();
}
