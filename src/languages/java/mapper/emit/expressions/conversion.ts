import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import type { Scope } from "../scope";
import { checkFit } from "../../checks/fitting";
import { functionalMethod, isFunctionType, methodsOf } from "../../types/members";
import { primitiveOf } from "../../types/relations";
import { is, primitive, typeName, type JavaType, type PrimitiveName } from "../../types/types";
import { dottable, type Value } from "./value";

const SMALL_TYPES: Partial<Record<PrimitiveName, number>> = { byte: 24, short: 16 };

/** What Java does silently when a value goes to a place of another type. */
export function convert(value: Value, to: JavaType, scope: Scope): string {
  const { type } = value;
  if (type.kind === "opaque" || to.kind === "opaque") {
    return value.code;
  }
  if (to.kind === "primitive") {
    return toPrimitive(value, to.name, scope).code;
  }
  if (type.kind === "primitive") {
    return box(is(to, "Character") ? toPrimitive(value, "char", scope) : value, scope);
  }
  return isFunctionType(to) ? asFunction(value, to, scope) : value.code;
}

/** As `convert`, where nothing has yet checked that the value fits. */
export function convertChecked(value: Value, to: JavaType, node: Node, scope: Scope): string {
  checkFit(value, to, node, scope);
  return convert(value, to, scope);
}

/** Unboxes, widens or narrows, as a cast does. */
export function toPrimitive(value: Value, to: PrimitiveName, scope: Scope): Value {
  const from = primitiveOf(value.type) ?? to;
  const type = primitive(to);
  const { program } = scope;
  if (value.mayBeNull && value.type.kind !== "primitive") {
    return toPrimitive(
      { code: `${program.jdk("Objects")}.requireNonNull(${value.code})`, type: primitive(from) },
      to,
      scope,
    );
  }
  if (from === to) {
    return { ...value, type };
  }
  if (from === "char") {
    return toPrimitive(
      {
        code: `${value.code}.charCodeAt(0)`,
        type: primitive("int"),
        constant: value.constant,
        isPlain: true,
      },
      to,
      scope,
    );
  }
  const isFraction = from === "double" || from === "float";
  switch (to) {
    case "double":
      return { ...value, type, unwrapped: undefined };
    case "float":
      return Math.fround(value.constant ?? NaN) === value.constant
        ? { ...value, type }
        : { code: `Math.fround(${value.code})`, type, isPlain: true };
    case "long":
      return isFraction
        ? { code: `${program.jdk("Long")}.truncate(${value.code})`, type }
        : { ...value, type, unwrapped: undefined };
    case "int": {
      const narrow = isFraction
        ? `${program.jdk("Integer")}.truncate`
        : from === "long" && `${program.jdk("Long")}.intValue`;
      return narrow ? { code: `${narrow}(${value.code})`, type } : { ...value, type };
    }
    case "char":
      return { code: `String.fromCharCode(${toPrimitive(value, "int", scope).code})`, type };
    default: {
      const shift = SMALL_TYPES[to];
      const { code, constant = NaN } = toPrimitive(value, "int", scope);
      return {
        code:
          !shift || (constant << shift) >> shift === constant
            ? code
            : `((${code} << ${shift}) >> ${shift})`,
        type,
      };
    }
  }
}

/** The value as text, or as something that a template literal makes the same text of. */
export function printable({ code, type }: Value, scope: Scope): string {
  const name = type.kind === "primitive" ? type.name : undefined;
  if (name === "double" || name === "float") {
    return `${scope.program.jdk(name === "double" ? "Double" : "Float")}.toString(${code})`;
  }
  const isSimple =
    is(type, "String") || ["int", "long", "char", "boolean"].includes(primitiveOf(type) ?? "");
  const hasOwnText =
    type.kind === "class" &&
    (type.info.kind === "enum" ||
      methodsOf(type, "toString").some(({ method }) => !method.template));
  return name || isSimple || hasOwnText || type.kind === "opaque"
    ? code
    : `${scope.program.jdk("Objects")}.toString(${code})`;
}

/** A box remembers that its number is a `Double` or a `Float`, which print in their own way. */
function box({ code, type, constant }: Value, scope: Scope): string {
  const isPlainlyFraction = constant !== undefined && !Number.isInteger(constant);
  if (is(type, "float") || (is(type, "double") && !isPlainlyFraction)) {
    return `${scope.program.jdk(typeName(type))}(${code})`;
  }
  return code;
}

/** Values of a functional interface are functions here, so an object hands over its method. */
function asFunction({ code, type }: Value, to: JavaType, scope: Scope): string {
  if (
    type.kind !== "class" ||
    isFunctionType(type) ||
    (type.info.library && !is(type, "SimpleFunction") && !is(type, "InferableFunction"))
  ) {
    return code;
  }
  return `${scope.program.jdk("Functions")}.bind(${dottable(code)}, ${quote(functionalMethod(to)!.method.name)})`;
}
