import { host, PipelineError, shipped, valuesEqual } from "../../../../model";
import type { FuncType, GoType } from "../../stdlib/language/go-type";
import { isError } from "../../stdlib/language/panics";
import { clone } from "../../stdlib/language/structs";
import { classOf, isMap, memberType, Typed, untyped } from "../../stdlib/language/typed";
import { TypeBindings } from "./type-bindings";

/** A function or method of the learner's, with its Go signature if it declares one. */
export interface Callee {
  call(...args: unknown[]): unknown;
  /** How many parameters it names. */
  arity: number;
  signature?: FuncType;
}

type Members = Record<string, unknown>;

/** A DoFn or CombineFn: a struct with methods, or a bare function that stands for its main one. */
export class UserFn {
  readonly main: Callee;
  readonly #struct?: Members;

  constructor(given: unknown, mainName: "ProcessElement" | "MergeAccumulators") {
    const value = untyped(given);
    const declared =
      given instanceof Typed && given.goType.kind === "func" ? given.goType : undefined;
    if (typeof value === "function") {
      this.main = { call: value as Callee["call"], arity: value.length, signature: declared };
      return;
    }
    this.#struct =
      typeof value === "object" && value ? shipped(asWorkerSeesIt(value as Members, mainName)) : {};
    const main = this.method(mainName);
    if (!main) {
      throw new PipelineError(`This is neither a function nor a struct with ${mainName}.`, {
        hint: "The arguments go in this order: the scope, the function, the collection.",
      });
    }
    this.main = main;
  }

  method(name: string): Callee | undefined {
    const method = this.#struct?.[name];
    if (typeof method !== "function") {
      return undefined;
    }
    const type = memberType(this.#struct!, name);
    const signature = type?.kind === "func" ? type : undefined;
    return { call: method.bind(this.#struct), arity: method.length, signature };
  }
}

/** The name of a function or struct, for a step's label. */
export function nameOf(fn: unknown): string | undefined {
  const value = untyped(fn);
  const name = typeof value === "function" ? value.name : classOf(Object(value)).name;
  return name && name !== "Object" ? name : undefined;
}

/** Fails the step if a function returned an error. */
export function requireNoError(result: unknown): void {
  if (isError(result)) {
    throw new PipelineError(result.Error(), {
      hint: "The step's function returned this error, which fails the pipeline.",
    });
  }
}

/** Go sends a struct to its workers as JSON, which leaves out the fields that are not exported. */
function asWorkerSeesIt(struct: Members, mainName: string): Members {
  if (!memberType(struct, mainName)) {
    return struct;
  }
  const zero = new (struct.constructor as new () => Members)();
  const received = clone(struct);
  for (const name of Object.keys(zero).filter((field) => !/^\p{Lu}/u.test(field))) {
    if (
      isMap(zero[name])
        ? (struct[name] as Map<unknown, unknown>).size > 0
        : !valuesEqual(struct[name], zero[name])
    ) {
      host().warn({
        message: `The field "${name}" is not exported, so workers see only its zero value.`,
        hint: "Start its name with a capital letter, or set it in Setup.",
      });
    }
    received[name] = zero[name];
  }
  return received;
}

/** A test or an ordering, after checking that its declared parameters suit the elements' parts. */
export function acceptedFunction<Fn>(given: Fn | Typed, parts: (GoType | undefined)[]): Fn {
  if (given instanceof Typed && given.goType.kind === "func") {
    const bindings = new TypeBindings();
    given.goType.params.forEach((parameter, index) => bindings.accept(parameter, parts[index]));
  }
  return untyped(given) as Fn;
}
