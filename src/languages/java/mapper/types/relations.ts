import { libraryType } from "../library";
import {
  classType,
  is,
  primitive,
  PRIMITIVES,
  UNKNOWN,
  type ClassInfo,
  type ClassType,
  type JavaType,
  type PrimitiveName,
  type TypeVariable,
} from "./types";

export type Bindings = Map<TypeVariable, JavaType>;

const BOXES: Record<PrimitiveName, string> = {
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
  boolean: "Boolean",
  void: "Void",
};

const BOXING_COST = 100;
const OBJECT_COST = 20;

export function boxed(type: JavaType): JavaType {
  return type.kind === "primitive" ? libraryType(BOXES[type.name]) : type;
}

/** The primitive that a type is, or holds. */
export function primitiveOf(type: JavaType): PrimitiveName | undefined {
  if (type.kind === "variable") {
    return type.bound && primitiveOf(type.bound);
  }
  return type.kind === "primitive"
    ? type.name
    : PRIMITIVES.find((name) => name !== "void" && is(type, BOXES[name]));
}

export function isNumeric(type: JavaType): boolean {
  return !["boolean", "void", undefined].includes(primitiveOf(type));
}

/** The type in which Java does arithmetic on these operands. */
export function promoted(...types: JavaType[]): PrimitiveName {
  const ranks = [primitive("int"), ...types].map((type) =>
    PRIMITIVES.indexOf(primitiveOf(type) ?? "int"),
  );
  return PRIMITIVES[Math.max(...ranks)];
}

export function substitute(type: JavaType, bindings: Bindings): JavaType {
  switch (type.kind) {
    case "variable":
      return bindings.get(type) ?? type;
    case "array":
      return { kind: "array", item: substitute(type.item, bindings) };
    case "class":
      return { ...type, args: type.args.map((arg) => substitute(arg, bindings)) };
    default:
      return type;
  }
}

export function bindingsOf({ info, args }: ClassType): Bindings {
  return new Map(info.typeParameters.map((parameter, index) => [parameter, args[index]]));
}

/** A type and all that it extends, nearest first and `Object` last. */
export function lineage(type: JavaType): ClassType[] {
  if (type.kind === "variable" && type.bound) {
    return lineage(type.bound);
  }
  const found = type.kind === "class" ? [type] : [];
  for (const each of found) {
    const supertypes = each.info.supertypes.map(
      (parent) => substitute(parent, bindingsOf(each)) as ClassType,
    );
    found.push(...supertypes.filter((parent) => !found.some(({ info }) => info === parent.info)));
  }
  return [...found.filter((each) => !is(each, "Object")), libraryType("Object")];
}

/** The same type, seen as one of the classes that it extends. */
export function asSuper(type: JavaType, ancestor: ClassInfo | string): ClassType | undefined {
  return lineage(type).find((each) =>
    typeof ancestor === "string" ? is(each, ancestor) : each.info === ancestor,
  );
}

export function extendsClass(info: ClassInfo, ancestor: ClassInfo | string): boolean {
  return asSuper(classType(info), ancestor) !== undefined;
}

/** How far a value is from fitting a type, with type arguments left aside; `Infinity` if it cannot. */
export function conversionCost(from: JavaType, to: JavaType): number {
  if (from.kind === "opaque" || to.kind === "opaque") {
    return 0;
  }
  if (is(from, "void")) {
    return Infinity;
  }
  if (to.kind === "primitive") {
    return primitiveCost(from, to.name);
  }
  if (from.kind === "primitive") {
    return BOXING_COST + conversionCost(boxed(from), to);
  }
  if (to.kind !== "class" && to.kind !== "array") {
    return OBJECT_COST;
  }
  if (from.kind === "null" || from.kind === "unknown" || is(to, "Object")) {
    return is(to, "Object") === (from.kind === "unknown") ? OBJECT_COST - 1 : OBJECT_COST + 1;
  }
  if (to.kind === "array") {
    return from.kind === "array" ? itemCost(from.item, to.item) : Infinity;
  }
  const distance = lineage(from).findIndex(({ info }) => info === to.info);
  return distance < 0 ? (is(to, "Serializable") ? OBJECT_COST : Infinity) : distance;
}

function itemCost(from: JavaType, to: JavaType): number {
  if (to.kind === "primitive") {
    return is(from, to.name) ? 0 : Infinity;
  }
  return conversionCost(boxed(from), to) / 2;
}

function primitiveCost(from: JavaType, to: PrimitiveName): number {
  if (from.kind === "unknown") {
    return 2 * BOXING_COST;
  }
  const name = primitiveOf(from);
  const widens = name !== undefined && isNumeric(from) && isNumeric(primitive(to)) && to !== "char";
  const steps = name === to || widens ? PRIMITIVES.indexOf(to) - PRIMITIVES.indexOf(name) : -1;
  return steps < 0 ? Infinity : steps + (from.kind === "primitive" ? 0 : BOXING_COST);
}

/** The nearest type that holds values of both. */
export function commonType(left: JavaType, right: JavaType): JavaType {
  if (left.kind === "unknown" || left.kind === "null" || right.kind === "opaque") {
    return right.kind === "null" ? UNKNOWN : right;
  }
  if (left.kind !== "class" || right.kind !== "class") {
    return right.kind === left.kind ||
      ["unknown", "null"].includes(right.kind) ||
      left.kind === "opaque"
      ? left
      : libraryType("Object");
  }
  const shared = lineage(left).find(({ info }) => asSuper(right, info))!;
  const { args } = asSuper(right, shared.info)!;
  // Two kinds of `Comparable<Self>` would otherwise be compared without end.
  const nested = left.info === shared.info || right.info === shared.info;
  return classType(
    shared.info,
    nested ? shared.args.map((arg, index) => commonType(arg, args[index])) : [],
  );
}

/** The class that a class extends, if there is one in TypeScript. */
export function superclassOf(info: ClassInfo): ClassType | undefined {
  return info.supertypes.find((type) => type.info.kind !== "interface");
}

/** A class and all that extend or implement it, as far as they have been declared. */
export function familyOf(info: ClassInfo): ClassInfo[] {
  return [...new Set([info, ...info.source!.subtypes.flatMap(familyOf)])];
}
