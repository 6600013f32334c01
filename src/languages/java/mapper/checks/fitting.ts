import type { Node } from "web-tree-sitter";
import type { Mismatch, Result, Value } from "../emit/expressions/value";
import type { Scope } from "../emit/scope";
import { placeOf } from "../syntax";
import { mayBeConstant } from "../syntax/control";
import { Constraints } from "../types/constraints";
import { asSuper, boxed, conversionCost, isNumeric, primitiveOf } from "../types/relations";
import { classType, fullName, is, UNKNOWN, type JavaType } from "../types/types";

const SMALL_RANGES: Record<string, [number, number]> = {
  byte: [-128, 127],
  short: [-32_768, 32_767],
  char: [0, 65_535],
};

const PARSERS: Record<string, string> = {
  int: "Integer.parseInt",
  long: "Long.parseLong",
  double: "Double.parseDouble",
};

export function constraintsAt(scope: Scope): Constraints {
  return new Constraints({
    isInScope: (variable) => scope.chain.some(({ types }) => types.get(variable.name) === variable),
    reallyExtends: (info, ancestor) =>
      !!ancestor.library && scope.program.real.reallyExtends(classType(info), ancestor.name),
  });
}

/** The value's type as far as it is certain. */
export function certainType({ type, certain }: Value): JavaType {
  return type.kind === "primitive" ? type : (certain ?? type);
}

/** Why a value cannot go to a place of a type, if it cannot. */
export function mismatchOf(
  value: Value,
  to: JavaType,
  constraints: Constraints,
): Mismatch | undefined {
  if (value.fit && value.type.kind !== "primitive") {
    return value.fit(constraints, to);
  }
  const from = certainType(value);
  return typeFits(from, to, constraints) || isNarrowedConstant(value, to)
    ? undefined
    : cannotConvert(from, constraints.solved(to, UNKNOWN));
}

/** What is known of an expression that gives one of several values. */
export function eitherOf(results: Result[]): Pick<Value, "certain" | "fit"> {
  const types = results.map(({ value }) => boxed(certainType(value)));
  const isAgreed = types.every((type) => fullName(type) === fullName(types[0]));
  return {
    certain: (isAgreed && types[0]) || UNKNOWN,
    fit(constraints, to) {
      // `int n = ready ? 1 : null` compiles.
      for (const { node, value } of results.filter(({ value }) => value.type.kind !== "null")) {
        const mismatch = mismatchOf(value, to, constraints);
        if (mismatch) {
          return { node, ...mismatch };
        }
      }
      return undefined;
    },
  };
}

export function typeFits(from: JavaType, to: JavaType, constraints: Constraints): boolean {
  if (to.kind === "primitive" || is(from, "void")) {
    return constraints.isOpen(from) ? constraints.blur(from) : conversionCost(from, to) < Infinity;
  }
  return constraints.subtype(boxed(from), to);
}

export function cannotConvert(from: JavaType, to: JavaType): Mismatch {
  const isLossy =
    to.kind === "primitive" && isNumeric(to) && from.kind === to.kind && isNumeric(from);
  const reason = isLossy
    ? `possible lossy conversion from \`${fullName(from)}\` to \`${fullName(to)}\``
    : `\`${fullName(from)}\` cannot be converted to \`${fullName(to)}\``;
  return { reason, hint: conversionHint(from, to) };
}

/** Refuses a value that does not fit its variable, its method's result or its condition. */
export function checkFit(value: Value, to: JavaType, node: Node, scope: Scope): void {
  const { isFragment, refusals } = scope.program;
  const isVariable = (): boolean =>
    !isFragment &&
    /^(identifier|binary_expression|method_invocation)$/.test(node.type) &&
    !mayBeConstant(node);
  const isPlainlyWrong =
    conversionCost(value.type, to) === Infinity && (!isNarrowedConstant(value, to) || isVariable());
  const mismatch =
    (isFragment ? undefined : mismatchOf(value, to, constraintsAt(scope))) ??
    (isPlainlyWrong ? cannotConvert(value.type, to) : undefined);
  if (mismatch) {
    const isSlip = is(to, "boolean") && /^\(?[\w.]+ *=[^=]/.test(node.text);
    refusals.invalid(
      placeOf(mismatch.node ?? node),
      `Incompatible types: ${mismatch.reason}`,
      isSlip ? "compare with `==`; a single `=` assigns" : mismatch.hint,
    );
  }
}

/** A constant may go to a smaller type that has room for it. Not all constants are known here. */
function isNarrowedConstant({ type, constant }: Value, to: JavaType): boolean {
  const range = SMALL_RANGES[primitiveOf(to) ?? ""];
  return (
    range !== undefined &&
    ["int", "char", "short", "byte"].some((name) => is(type, name)) &&
    (constant === undefined ? is(type, "int") : constant >= range[0] && constant <= range[1])
  );
}

function conversionHint(from: JavaType, to: JavaType): string {
  const wanted = primitiveOf(to);
  if (is(from, "void")) {
    return "this method gives no result; call it in a statement of its own";
  }
  if (isNumeric(from) && isNumeric(to)) {
    const cure =
      from.kind === "primitive" ? `cast it with \`(${wanted})\`` : `call \`${wanted}Value()\``;
    return `${cure}, or change the type`;
  }
  if (is(from, "String") && wanted && wanted in PARSERS) {
    return `read it with \`${PARSERS[wanted]}(…)\`, or change the type`;
  }
  if (is(to, "String")) {
    return "make text of it with `String.valueOf(…)`, or change the type";
  }
  if (wanted === "boolean") {
    return "write a comparison, such as `count > 0` or `name != null`";
  }
  if (from.kind === "array" && asSuper(to, "Iterable")) {
    return "an array is no `Iterable`: wrap it in `Arrays.asList(…)`";
  }
  if (asSuper(from, "DoFn") && asSuper(to, "PTransform")) {
    return "a DoFn is no transform: wrap it in `ParDo.of(…)`";
  }
  if (is(from, "PCollection") && !is(to, "PCollection")) {
    return "a PCollection's elements exist only while the pipeline runs; apply a transform to it, or pass it as a side input";
  }
  return from.kind === "class" && to.kind === "class" && from.info === to.info
    ? `type arguments must be the same on both sides; declare it as \`${fullName(from)}\`, or change what makes it`
    : "change the type, or convert the value";
}
