import { host, PipelineError, shipped } from "../../../../model";
import { parseType, type FuncType, type GoType } from "../../stdlib/language/go-type";
import { isError } from "../../stdlib/language/panics";
import { clone } from "../../stdlib/language/structs";
import { classOf, memberType, Typed, untyped } from "../../stdlib/language/typed";
import { TypeBindings } from "./type-bindings";
import { breaksRule, fault } from "../rules/faults";
import { isExported, isZero, structAsReceived, warnOfLostSetting } from "../rules/sending";
import { shortfall } from "../rules/signatures";
import { onSubmission } from "../rules/submission";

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
    const isStruct = typeof value === "object" && value !== null && mainName in value;
    this.#struct = isStruct ? shipped(asWorkerSeesIt(value as Members, mainName), value) : {};
    const main = this.method(mainName);
    if (!main) {
      throw fault(
        typeof value === "object" && value && !Array.isArray(value)
          ? `failed to find ${mainName} method`
          : "value must be function or (ptr to) struct",
        `This is neither a function nor a struct with ${mainName}.`,
        "Pass the scope, the function and the collection, in that order, without calling the function.",
      );
    }
    this.main = main;
  }

  get exportedFields(): [string, unknown][] {
    return Object.entries(this.#struct ?? {}).filter(([name]) => isExported(name));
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
  if (host().enforcesSdkRules) {
    const received = structAsReceived(struct, warnOfLostSetting);
    onSubmission(host(), () => {
      const latest = structAsReceived(struct, () => {});
      shipped(Object.assign(received, latest), struct);
    });
    return received;
  }
  // In TypeScript, only a class that declares its signature follows Go, and only in its own fields.
  if (!memberType(struct, mainName)) {
    return struct;
  }
  const zero = new (struct.constructor as new () => Members)();
  const received = clone(struct);
  for (const name of Object.keys(zero).filter((field) => !isExported(field))) {
    if (!isZero(struct[name], zero[name])) {
      warnOfLostSetting(name);
    }
    received[name] = zero[name];
  }
  return received;
}

/** A test, an ordering or a choice, after checking that it takes these parts and gives `result`. */
export function acceptedFunction<Fn>(
  given: Fn | Typed,
  parts: (GoType | undefined)[] | undefined,
  result = "bool",
): Fn {
  const signature = given instanceof Typed && given.goType.kind === "func" && given.goType;
  const wanted = parts ?? (signature ? signature.params : []);
  const form = `func(${wanted.map((part) => part?.text ?? "T").join(", ")}) ${result}`;
  const words = signature
    ? shortfall(signature, wanted, [parseType(result)])
    : typeof untyped(given) !== "function" && "not a function";
  if (words) {
    const reason = `This transform needs a ${form}, but is given ${signature ? `a ${signature.text}` : "another value"}.`;
    breaksRule(
      words,
      reason,
      "Change the function, or convert the elements in a step before this one.",
    );
  }
  if (signature) {
    const bindings = new TypeBindings();
    signature.params.forEach((parameter, index) => bindings.accept(parameter, parts?.[index]));
  }
  return untyped(given) as Fn;
}
