import type { Node } from "web-tree-sitter";
import { parameterAt, type Argument, type Call } from "../emit/expressions/overloads";
import type { Mismatch, Value } from "../emit/expressions/value";
import type { Scope } from "../emit/scope";
import { BEAM_MODULE } from "../library/compiled";
import { field, parametersOf, placeOf } from "../syntax";
import type { Constraints } from "../types/constraints";
import type { Signature } from "../types/members";
import { asSuper, lineage, substitute } from "../types/relations";
import { fullName, is, typeName, UNKNOWN, type JavaType } from "../types/types";
import { asParameter } from "../types/variance";
import { cannotConvert, certainType, constraintsAt, mismatchOf, typeFits } from "./fitting";
import { checkAccess, describeCall } from "./members";
import { stepMismatch } from "./steps";

/** One overload, called in one way. */
interface Attempt {
  signature: Signature;
  spreads: boolean;
  args: Argument[];
  explicit: JavaType[];
}

/**
 * Checks a call's access and type arguments, and returns what is certain of its result. `overloads` are as
 * the receiver's certain type has them.
 */
export function checkCall(
  call: Call,
  overloads: Signature[],
  args: Argument[],
  explicit: JavaType[],
  name: Node,
  scope: Scope,
): Pick<Value, "certain" | "fit"> {
  const { parameters } = call.signature.method;
  checkAccess(call.signature.method, name, scope);
  const signature = overloads.find(({ method }) => method.parameters === parameters);
  if (scope.program.isFragment || !signature) {
    return { certain: UNKNOWN };
  }
  const attempt = { signature, spreads: call.spreads, args, explicit };
  const constraints = constraintsAt(scope);
  const { returns, mismatch } = apply(attempt, constraints);
  if (mismatch) {
    const others = overloads.flatMap((each) =>
      [false, true].map((spreads) => ({ ...attempt, signature: each, spreads })),
    );
    if (others.every((each) => !fitsCount(each) || apply(each, constraintsAt(scope)).mismatch)) {
      report(attempt, mismatch, others.filter(fitsCount).length, name, scope);
    }
    return { certain: UNKNOWN };
  }
  const certain = constraints.solved(returns);
  if (args.some(isRaw) && signature.method.typeParameters.length > 0) {
    return { certain: UNKNOWN };
  }
  const fit: Value["fit"] = (outer, to) =>
    typeFits(apply(attempt, outer).returns, to, outer)
      ? undefined
      : cannotConvert(constraints.solved(returns, UNKNOWN), outer.solved(to, UNKNOWN));
  return signature.method.typeParameters.length > 0 ? { certain, fit } : { certain };
}

/** Java erases the result of a call that is given a raw type. */
function isRaw(argument: Argument): boolean {
  const { type, fit } = argument.value();
  return (
    !fit &&
    type.kind === "class" &&
    type.args.length > 0 &&
    type.args.every(({ kind }) => kind === "unknown") &&
    !is(type, "Class") &&
    !is(type, "WindowFn") &&
    !asSuper(type, "PTransform")
  );
}

function fitsCount({ signature: { method }, spreads, args }: Attempt): boolean {
  const { length } = method.parameters;
  return spreads ? method.isVariadic && args.length >= length - 1 : args.length === length;
}

function apply(
  { signature, spreads, args, explicit }: Attempt,
  constraints: Constraints,
): { returns: JavaType; mismatch?: Mismatch } {
  const { method } = signature;
  const variables = method.typeParameters;
  const own =
    explicit.length === variables.length
      ? new Map(variables.map((each, index) => [each, explicit[index]]))
      : constraints.open(variables);
  const bindings = new Map([...signature.bindings, ...own]);
  const returns = substitute(method.returns, bindings);
  for (const [index, argument] of args.entries()) {
    const declared = parameterAt({ ...signature, parameters: method.parameters }, index, spreads);
    const parameter = substitute(method.owner.library ? asParameter(declared) : declared, bindings);
    const mismatch =
      mismatchOf(argument.value(), parameter, constraints) ??
      unshippable(argument, parameter, signature);
    if (mismatch) {
      return { returns, mismatch: { node: argument.node, ...mismatch } };
    }
  }
  for (const variable of variables) {
    const type = own.get(variable)!;
    for (const bound of variable.bounds ?? []) {
      const found = fullName(constraints.solved(type, UNKNOWN));
      if (!constraints.subtype(type, substitute(bound, bindings))) {
        const hint = is(bound, "Comparable")
          ? "give a comparator, or let the class implement `Comparable`"
          : `pass values that are \`${typeName(bound)}\``;
        return {
          returns,
          mismatch: { reason: `\`${found}\` is not \`${typeName(bound)}\``, hint },
        };
      }
    }
  }
  return { returns };
}

/** Beam's transforms take a comparator only if it is `Serializable` too. */
function unshippable(
  argument: Argument,
  to: JavaType,
  { method }: Signature,
): Mismatch | undefined {
  if (!is(to, "Comparator") || method.owner.library?.module !== BEAM_MODULE || argument.literal) {
    return undefined;
  }
  const type = certainType(argument.value());
  const isSerializable = lineage(type).some(
    (each) => each.info.library?.isSerializable || is(each, "Serializable"),
  );
  return isSerializable || type.kind !== "class" || argument.node?.type === "cast_expression"
    ? undefined
    : {
        reason: `\`${fullName(type)}\` is not \`Serializable\`, and Beam sends the comparator to its workers`,
        hint: "write a class that implements `SerializableComparator<T>`",
      };
}

/** javac points at the argument only if there is one method that it could be for. */
function report(
  attempt: Attempt,
  mismatch: Mismatch,
  rivals: number,
  name: Node,
  scope: Scope,
): void {
  const { signature, args } = attempt;
  const { method } = signature;
  const { refusals } = scope.program;
  if (
    rivals <= 1 &&
    (method.typeParameters.length === 0 || (method.name === "new" && attempt.explicit.length > 0))
  ) {
    const place = placeOf(mismatch.node ?? name);
    refusals.invalid(place, `Incompatible types: ${mismatch.reason}`, mismatch.hint);
    return;
  }
  const { reason, hint } = stepMismatch(signature, args.at(-1)!.value()) ?? mismatch;
  const kind = method.name === "new" ? "constructor" : "method";
  const call = describeCall(method.name === "new" ? method.owner.name : method.name, args);
  refusals.invalid(
    stepAround(name, args) ?? name,
    `No suitable ${kind} found for \`${call}\`: ${reason}`,
    hint,
  );
}

/** A lambda without types is read only once the step's input is known, so javac points at `apply`. */
function stepAround(name: Node, args: Argument[]): Node | undefined {
  const outer = name.parent!.parent?.type === "argument_list" ? name.parent!.parent.parent : null;
  const isUntyped = args.some(
    ({ node }) =>
      node?.type === "lambda_expression" && parametersOf(node)[0]?.type === "identifier",
  );
  return isUntyped && outer?.childForFieldName("name")?.text === "apply"
    ? field(outer, "name")
    : undefined;
}
