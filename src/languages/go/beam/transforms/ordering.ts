import type { Comparator } from "../../../../model";
import { parseType, type GoType } from "../../stdlib/language/go-type";
import type { Typed } from "../../stdlib/language/typed";
import { acceptedFunction } from "../core/functions";

/** Whether `left` comes before `right`. */
export type Less<T> = ((left: T, right: T) => boolean) | Typed;

export function comparatorOf<T>(given: Less<T>, type: GoType | undefined): Comparator<T> {
  const less = acceptedFunction<(left: T, right: T) => boolean>(given, [type, type]);
  return (left, right) => (less(left, right) ? -1 : Number(less(right, left)));
}

export function sliceOf(type: GoType | undefined): GoType | undefined {
  return type && parseType(`[]${type.text}`);
}
