import type { Position } from "../../../model/problem";
import type { Mapping } from "./types";

/** Where a place in mapped TypeScript came from: the last mark at or before it. */
export function originalPosition(mappings: Mapping[], place: Position): Position | undefined {
  return mappings.findLast(
    ({ generated }) =>
      generated.line < place.line ||
      (generated.line === place.line && generated.column <= place.column),
  )?.original;
}
