import { typeName, type JavaType } from "../types/types";

/** Whether two types are certainly not the same, their type arguments included. */
export function differ(left: JavaType, right: JavaType): boolean {
  if ([left, right].some(({ kind }) => kind === "unknown" || kind === "opaque")) {
    return false;
  }
  if (left.kind === "class" && right.kind === "class") {
    return (
      left.info !== right.info || left.args.some((arg, index) => differ(arg, right.args[index]))
    );
  }
  return left.kind !== right.kind || typeName(left) !== typeName(right);
}

/** As Java writes it, with its type arguments. */
export function fullName(type: JavaType): string {
  const args = type.kind === "class" ? type.args : [];
  return args.length > 0 ? `${typeName(type)}<${args.map(fullName).join(", ")}>` : typeName(type);
}
