import type { Node } from "web-tree-sitter";
import { Fraction, magnitude, numberCode, rangeOf } from "../../types/constants";
import { value, type Value } from "../../types/scope";
import { excerpt } from "../../syntax";
import type { Translation } from "../translation";
import { missingMethod } from "../../types/members";
import { identical, spell } from "../../types/spelling";
import {
  basicName,
  canBeNil,
  defaultType,
  isEventTime,
  isInteger,
  isInterface,
  isNumeric,
  isString,
  isUnknown,
  isUntyped,
  libraryName,
  under,
  type Type,
} from "../../types/types";
import { annotation, zero } from "../type-code";
import { boxed } from "./boxing";
import { copied } from "./copying";

const LARGEST_EXACT = BigInt(Number.MAX_SAFE_INTEGER);

/** The code for a value on its way into a variable, parameter or result of a type. */
export function assigned(cx: Translation, source: Value, type: Type, node: Node): string {
  const shape = under(type);
  if (isUnknown(source.type) || shape.kind === "unknown") {
    return source.code;
  }
  if (source.type.kind === "nil") {
    return canBeNil(type) ? zero(cx, type) : mismatch(cx, source, type, node).code;
  }
  if (shape.kind === "interface") {
    const concrete = settled(cx, source, defaultType(source.type), node);
    const fault = missingMethod(concrete.type, shape.methods);
    return fault ? mismatch(cx, source, type, node, fault).code : boxed(cx, concrete, type, node);
  }
  const typed = settled(cx, source, type, node);
  if (!isAssignable(typed.type, type)) {
    return mismatch(cx, source, type, node).code;
  }
  const changesClass = shape.kind === "struct" && !identical(typed.type, type);
  return changesClass
    ? cx.helper("struct", annotation(cx, type), copied(cx, typed))
    : copied(cx, typed);
}

/** As `assigned`, for the several results of one call. */
export function assignedAll(cx: Translation, source: Value, types: Type[], node: Node): string {
  const members = source.type.kind === "tuple" ? source.type.members : [];
  const names = members.map((_, index) => `result${index + 1}`);
  const converted = members.map((member, index) =>
    assigned(cx, value(names[index], member, { isFresh: source.isFresh }), types[index], node),
  );
  if (converted.join() === names.join()) {
    return source.code;
  }
  const [from, to] = [members, types].map((each) =>
    annotation(cx, { kind: "tuple", members: each }),
  );
  return `(([${names}]: ${from}): ${to} => [${converted}])(${source.code})`;
}

export function isAssignable(from: Type, to: Type): boolean {
  const hasLiteral = [from, to].some((type) =>
    type.kind === "named" ? type.isAnonymous : type.kind !== "basic",
  );
  // What was refused has had its message already.
  const isVague = [from, to].some((type) => /\bunknown\b/.test(spell(type)));
  return identical(from, to) || isVague || (hasLiteral && identical(under(from), under(to)));
}

/** Gives an untyped value the type that its context asks for, if it can have it. */
export function settled(cx: Translation, source: Value, type: Type, node: Node): Value {
  if (!isUntyped(source.type)) {
    return source;
  }
  if (source.constant instanceof Fraction && isNumeric(type)) {
    return numberAs(cx, source.code, source.constant, type, node);
  }
  // A constant shifted by a variable is an integer of whichever type is wanted.
  if (isInteger(source.type) && isInteger(type)) {
    return value(represented(cx, fitted(cx, source.code, type), type), type);
  }
  return basicName(type) === source.type.name ? { ...source, type } : source;
}

/** A numeric constant as a value of a type, which must be able to hold it. */
export function numberAs(
  cx: Translation,
  code: string,
  constant: Fraction,
  type: Type,
  node: Node,
): Value {
  const name = basicName(type);
  const rounded = name === "float32" ? Math.fround(constant.toNumber()) : constant.toNumber();
  const [least, greatest] = rangeOf(name);
  const fits = isInteger(type)
    ? constant.isWhole && constant.top >= least && constant.top <= greatest
    : Number.isFinite(rounded);
  if (!fits) {
    const hint = constant.isWhole
      ? "use a larger type"
      : "convert the other operand with float64(…)";
    return cx.invalid(node, `The constant ${excerpt(node)} does not fit in ${spell(type)}`, hint);
  }
  if (!isInteger(type)) {
    const fitted = rounded === constant.toNumber() ? code : cx.helper("float32", code);
    return value(fitted, type, { constant: Fraction.of(rounded) });
  }
  // The limits of int64 serve as "no value yet", and a long duration is still a round number.
  const isLimit = name.startsWith("int") && [least, greatest].includes(constant.top);
  const isRound = libraryName(type) === "time.Duration" && BigInt(rounded) === constant.top;
  if (magnitude(constant.top) > LARGEST_EXACT && !isLimit && !isRound) {
    return cx.unsupported(node, "An integer beyond 2^53", "use a smaller number, or a float64");
  }
  return value(represented(cx, code, type), type, { constant });
}

/** A numeric value as a plain number. */
export function numeric({ code, type, constant }: Value): string {
  if (!isEventTime(type)) {
    return code;
  }
  return constant instanceof Fraction ? numberCode(constant) : `${code}.Milliseconds()`;
}

/** A plain number as a value of a numeric type. */
export function represented(cx: Translation, code: string, type: Type): string {
  return isEventTime(type) ? `new ${annotation(cx, type)}(${code})` : code;
}

/** Keeps a result within a type that is narrower than a TypeScript number. */
export function fitted(cx: Translation, code: string, type: Type): string {
  return /(8|16|32)$/.test(basicName(type)) ? cx.helper(basicName(type), code) : code;
}

function mismatch(cx: Translation, source: Value, type: Type, node: Node, reason?: string): Value {
  const [from, to] = [source.type, type].map(spell);
  const what = source.type.kind === "nil" ? "`nil`" : `${excerpt(node)}, of type ${from},`;
  const hint =
    to === "beam.Option" && from === "beam.PCollection"
      ? `a side input is written beam.SideInput{Input: ${node.text}}`
      : (reason ?? conversionHint(source.type, type));
  return cx.invalid(node, `Cannot use ${what} where ${to} is wanted`, hint);
}

/** How to make a value of one type from a value of another. */
export function conversionHint(from: Type, to: Type): string {
  if (isNumeric(from) && isNumeric(to)) {
    return `convert it with ${spell(to)}(…)`;
  }
  if (isNumeric(from) && isString(to)) {
    return "make text of a number with strconv.Itoa or fmt.Sprint";
  }
  if (isString(from) && isNumeric(to)) {
    return "read a number from text with strconv.Atoi or strconv.ParseFloat";
  }
  if (to.kind === "pointer" && identical(from, to.element)) {
    return "pass its address, with `&`";
  }
  if (isInterface(from)) {
    return `assert its type, with .(${spell(to)})`;
  }
  return spell(to).includes("beam.") ? "check the order of the arguments" : "change one of the two";
}
