import { float, WholeFloat } from "../../model";
import { REBUILT_BY, type Cell, type RebuiltBy } from "../../model/observation";

/** The plain values in an element, in order, as the element holds them. */
export function plainValuesOf(element: unknown): unknown[] {
  const values: unknown[] = [];
  mapPlainValues(element, (value) => (values.push(value), value));
  return values;
}

export function cellsOf(element: unknown): Cell[] {
  return plainValuesOf(element).map((value) =>
    typeof value === "bigint" || value instanceof Number
      ? Number(value)
      : ((value ?? null) as Cell),
  );
}

/** A copy of an element with other cells. Each number takes the type of the one in `models`. */
export function withCells(element: unknown, cells: Cell[], models: unknown[]): unknown {
  let next = 0;
  return mapPlainValues(element, (own) => {
    const index = next++;
    const cell = cells[index];
    if (cell === undefined || (cell === null && own === undefined)) return own;
    return typeof cell === "number" ? typedLike(own ?? models[index], cell) : cell;
  });
}

export function typedLike(model: unknown, value: number): unknown {
  if (typeof model === "bigint") return BigInt(Math.trunc(value));
  return model instanceof WholeFloat ? float(value) : value;
}

/** A deep copy of the same classes, with `change` applied to each plain value. */
export function mapPlainValues(value: unknown, change: (value: unknown) => unknown): unknown {
  if (typeof value === "function" || typeof value === "symbol") return value;
  if (typeof value !== "object" || value === null || value instanceof Number) return change(value);

  const inner = <Data>(part: Data): Data => mapPlainValues(part, change) as Data;
  if (REBUILT_BY in value) return (value as RebuiltBy)[REBUILT_BY](inner);
  if (value instanceof Date || value instanceof Set || ArrayBuffer.isView(value)) return value;

  const copy = emptyLike(value);
  if (value instanceof Map) {
    for (const [key, item] of value) Map.prototype.set.call(copy, key, inner(item));
  }
  for (const key of Reflect.ownKeys(value)) {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    const isData = property.enumerable && "value" in property && typeof key === "string";
    if (Array.isArray(value) && key === "length") continue;
    Object.defineProperty(
      copy,
      key,
      isData ? { ...property, value: inner(property.value) } : property,
    );
  }
  return copy;
}

function emptyLike(value: object): object {
  const base = Array.isArray(value) ? [] : value instanceof Map ? new Map() : {};
  return Object.setPrototypeOf(base, Object.getPrototypeOf(value) as object | null) as object;
}
