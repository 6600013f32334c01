import type { Sabotage } from "../../model/observation";
import type { Outlet } from "../outlet";
import { mapPlainValues, plainValuesOf, typedLike } from "./cells";

/** Breaks one element of a collection, as a faulty step would. */
export function sabotage(outlet: Outlet, { kind, index }: Sabotage): void {
  const send = outlet.send.bind(outlet);
  let arrived = 0;
  outlet.send = (element, stamp) => {
    const distance = arrived++ - index;
    if (distance === 1 && kind === "shift") {
      send(changed(element, -1), stamp);
    } else if (distance !== 0) {
      send(element, stamp);
    } else if (kind === "repeat") {
      send(element, stamp);
      send(element, stamp);
    } else if (kind !== "drop") {
      send(changed(element, 1), stamp);
    }
  };
}

/** The last value of an element is its result, where the others may only say what it is of. */
function changed(element: unknown, by: number): unknown {
  let left = plainValuesOf(element).length;
  return mapPlainValues(element, (value) => {
    if (--left > 0 || value === null || value === undefined) return value;
    if (typeof value === "string") return `${value}?`;
    return typeof value === "boolean" ? !value : typedLike(value, Number(value) + by);
  });
}
