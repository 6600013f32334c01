import type { Comparator } from "../../../model";
import { parseType, type GoType } from "../language/go-type";
import { untyped } from "../language/typed";

/** Whether `left` comes before `right`. */
export type Less<T> = (left: T, right: T) => boolean;

export function comparatorOf<T>(given: Less<T>): Comparator<T> {
  const less = untyped(given) as Less<T>;
  return (left, right) => (less(left, right) ? -1 : Number(less(right, left)));
}

export function sliceOf(type: GoType | undefined): GoType | undefined {
  return type && parseType(`[]${type.text}`);
}
