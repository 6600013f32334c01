import type { Node } from "web-tree-sitter";
import { BEAM_MODULE } from "../../library/compiled";
import { Inference } from "../../types/inference";
import { functionalMethod, isFunctionType, sameErasure, type Signature } from "../../types/members";
import { boxed, conversionCost, type Bindings } from "../../types/relations";
import { OPAQUE, type JavaType } from "../../types/types";
import type { Scope } from "../scope";
import { spell } from "../spelling";
import { convert } from "./conversion";
import type { Value } from "./value";

/** A lambda or a method reference, which has no meaning until its interface is known. */
export interface FunctionLiteral {
  takes(parameterCount: number): boolean;
  as(type?: JavaType): Value;
}

/** An argument that is translated once, as soon as its parameter is known well enough. */
export interface Argument {
  /** The comments before it. */
  lead: string;
  node?: Node;
  literal?: FunctionLiteral;
  value(expected?: JavaType): Value;
}

/** What the place of a call says about its type arguments. */
export interface CallSite {
  expected?: JavaType;
  explicit?: JavaType[];
}

export interface Call {
  signature: Signature;
  /** Whether the last arguments are the items of a `...`. */
  spreads: boolean;
  /** One for each parameter: the arguments of a `...` are together in the last. */
  args: string[];
  returns: JavaType;
  bindings: Bindings;
}

/** Java takes a method with `...` only if no other fits. */
const SPREAD_COST = 10_000;

export function given(value: Value): Argument {
  return { lead: "", value: () => value };
}

/** The arguments of a call that cannot be resolved. They may hold faults of their own. */
export function looseArguments(args: Argument[]): string {
  return args.map((each) => each.lead + each.value(OPAQUE).code).join(", ");
}

/** Picks the overload that Java would, and works out its type arguments. */
export function resolveCall(
  overloads: Signature[],
  args: Argument[],
  site: CallSite,
  scope: Scope,
): Call | undefined {
  const candidates = overloads.filter((each) => fitsShape(each, args));
  if (candidates.length === 1) {
    const inference = startInference(candidates[0], site);
    args.forEach(
      (each, index) =>
        each.literal ?? each.value(inference.expectation(parameterAt(candidates[0], index))),
    );
  }
  const [best] = candidates
    .flatMap((signature) =>
      (signature.method.isVariadic ? [false, true] : [false]).map((spreads) => ({
        signature,
        spreads,
        cost: costOf(signature, spreads, args),
      })),
    )
    .filter(({ cost }) => cost < Infinity)
    .sort((left, right) => left.cost - right.cost);
  return best && bind(best.signature, best.spreads, args, site, scope);
}

function fitsShape(signature: Signature, args: Argument[]): boolean {
  const { length } = signature.parameters;
  const fitsCount = signature.method.isVariadic
    ? args.length >= length - 1
    : args.length === length;
  return (
    fitsCount &&
    args.every(
      ({ literal }, index) => !literal || fitsFunction(literal, parameterAt(signature, index)),
    )
  );
}

function fitsFunction(literal: FunctionLiteral, parameter: JavaType): boolean {
  const call = functionalMethod(parameter);
  return call ? literal.takes(call.parameters.length) : parameter.kind === "opaque";
}

export function parameterAt(
  { method, parameters }: Signature,
  index: number,
  spreads = method.isVariadic,
): JavaType {
  const last = parameters.at(-1)!;
  return spreads && index >= parameters.length - 1 && last.kind === "array"
    ? last.item
    : parameters[index];
}

function costOf(signature: Signature, spreads: boolean, args: Argument[]): number {
  if (!spreads && args.length !== signature.parameters.length) {
    return Infinity;
  }
  const costs = args.map((each, index) =>
    each.literal ? 0 : conversionCost(each.value().type, parameterAt(signature, index, spreads)),
  );
  const endsInArray =
    signature.method.isVariadic &&
    !spreads &&
    args.at(-1)!.literal === undefined &&
    args.at(-1)!.value().type.kind === "array";
  if (signature.method.isVariadic && !spreads && !endsInArray) {
    return Infinity;
  }
  return costs.reduce((total, cost) => total + cost, spreads ? SPREAD_COST : 0);
}

/** Whether values of unlike classes are given for one `T...`. */
function isMixed(args: Argument[], parameters: JavaType[]): boolean {
  const last = parameters.at(-1);
  const types = args
    .filter((_, index) => parameters[index] === last)
    .map((each) => boxed(each.value().type))
    .filter(({ kind }) => kind === "class");
  return last?.kind === "variable" && types.some((type) => !sameErasure(type, types[0]));
}

function startInference(
  { method, returns }: Signature,
  { expected, explicit = [] }: CallSite,
): Inference {
  const inference = new Inference(method.typeParameters);
  if (explicit.length === method.typeParameters.length) {
    inference.fix(explicit);
  }
  if (expected) {
    inference.hint(returns, expected);
  }
  return inference;
}

function bind(
  signature: Signature,
  spreads: boolean,
  args: Argument[],
  site: CallSite,
  scope: Scope,
): Call {
  const { method } = signature;
  const inference = startInference(signature, site);
  const parameters = args.map((_, index) => parameterAt(signature, index, spreads));
  // Lambdas come last, since the other arguments tell the types of their parameters.
  for (const isLiteral of [false, true]) {
    args.forEach((each, index) => {
      if ((each.literal !== undefined) === isLiteral) {
        inference.learn(parameters[index], each.value(inference.resolve(parameters[index])).type);
      }
    });
  }
  const codes = args.map((each, index) => {
    const type = inference.resolve(parameters[index]);
    // Beam's transforms take a function written as a class just as it is.
    const isTakenAsIs =
      method.owner.library?.module === BEAM_MODULE &&
      method.name !== "compose" &&
      isFunctionType(type) &&
      functionalMethod(type)!.method.name !== "accept";
    return each.lead + (isTakenAsIs ? each.value().code : convert(each.value(), type, scope));
  });
  if (spreads && isMixed(args, parameters)) {
    // TypeScript infers one of their own types, where Java finds what they share.
    codes[codes.length - 1] += ` as ${spell(inference.resolve(parameters.at(-1)!), scope)}`;
  }
  if (method.isVariadic) {
    const rest = codes.splice(signature.parameters.length - 1).join(", ");
    codes.push(spreads ? rest : `...${rest}`);
  }
  const inferred = method.typeParameters.map(
    (variable) => [variable, inference.resolve(variable)] as const,
  );
  return {
    signature,
    spreads,
    args: codes,
    returns: inference.resolve(signature.returns),
    bindings: new Map([...signature.bindings, ...inferred]),
  };
}
