import type { Position } from "../../model/problem";

/** From this place in the TypeScript on, the code came from `original`. */
export interface Mapping {
  generated: Position;
  original: Position;
}

/** Where a place in mapped TypeScript came from: the last mark at or before it. */
export function originalPosition(mappings: Mapping[], place: Position): Position | undefined {
  return mappings.findLast(
    ({ generated }) =>
      generated.line < place.line ||
      (generated.line === place.line && generated.column <= place.column),
  )?.original;
}

export interface MappedCode {
  code: string;
  mappings: Mapping[];
  mainStart?: Position;
}
