import { runtimePanic } from "./panics";
import { byteLength, bytes, fromBytes, isAscii } from "./text";

/** A slice of another slice, which shares its items. */
interface View<T> {
  base: T[];
  offset: number;
}

const views = new WeakMap<object, View<unknown>>();
const allocatedEmpties = new WeakSet<object>();

/** Go's `len`. A string's length is in bytes. */
export function len(value: string | readonly unknown[] | { size: number }): number {
  if (typeof value === "string") {
    return byteLength(value);
  }
  return "size" in value ? value.size : value.length;
}

/** `items[index]`, with Go's bounds check. On a string it gives one byte. */
export function at(text: string, index: number): number;
export function at<T>(items: readonly T[], index: number): T;
export function at(items: string | readonly unknown[], index: number): unknown {
  if (typeof items !== "string") {
    return items[inRange(items, index)];
  }
  return isAscii(items) ? items.charCodeAt(inRange(items, index)) : at(bytes(items), index);
}

/** The index itself, after Go's bounds check. */
export function inRange({ length }: { length: number }, index: number): number {
  if (index < 0 || index >= length) {
    const detail = index < 0 ? "" : ` with length ${length}`;
    runtimePanic(`index out of range [${index}]${detail}`, "Check the length before indexing.");
  }
  return index;
}

/** `items[low:high]`. A string is cut by bytes; a slice shares its items with the result. */
export function slice(text: string, low: number, high?: number): string;
export function slice<T>(items: T[], low: number, high?: number): T[];
export function slice(items: string | unknown[], low: number, high = len(items)): unknown {
  if (typeof items === "string") {
    checkBounds(low, high, byteLength(items), "length");
    return isAscii(items) ? items.slice(low, high) : fromBytes(bytes(items).slice(low, high));
  }
  const { base, offset } = viewOf(items);
  checkBounds(low, high, base.length - offset, "capacity");
  return createView({ base, offset: offset + low }, high - low);
}

/** Go's `append`. It fills the rest of a shared slice in place, and otherwise makes a new one. */
export function append<T>(items: T[], ...more: NoInfer<T>[]): T[] {
  const { base, offset } = viewOf(items);
  const end = offset + items.length;
  if (more.length === 0) {
    return items;
  }
  if (end + more.length > base.length) {
    return [...items, ...more];
  }
  more.forEach((item, index) => (base[end + index] = item));
  return createView({ base, offset }, items.length + more.length);
}

/** Go's `copy`: as many items as both slices have. Returns how many. */
export function copy<T>(target: T[], source: readonly T[]): number {
  const items = source.slice(0, target.length);
  items.forEach((item, index) => (target[index] = item));
  return items.length;
}

/** `make([]T, length)`: a slice whose items each come from `zero`. */
export function make<T>(length: number, zero: () => T): T[] {
  if (length < 0) {
    runtimePanic("makeslice: len out of range", "A length cannot be negative.");
  }
  return allocated(Array.from({ length }, zero));
}

/** Marks an empty slice as not `nil`. Unmarked, an empty array stands for the nil slice. */
export function allocated<T>(items: T[]): T[] {
  if (items.length === 0) {
    allocatedEmpties.add(items);
  }
  return items;
}

export function isNilSlice(items: readonly unknown[]): boolean {
  return (
    items.length === 0 && !allocatedEmpties.has(items) && !viewOf(items as unknown[]).base.length
  );
}

function checkBounds(low: number, high: number, size: number, measure: string): void {
  if (low < 0 || low > high || high > size) {
    const bounds = high > size ? `[:${high}] with ${measure} ${size}` : `[${low}:${high}]`;
    runtimePanic(`slice bounds out of range ${bounds}`, "Check the length before slicing.");
  }
}

function viewOf<T>(items: T[]): View<T> {
  return (views.get(items) as View<T> | undefined) ?? { base: items, offset: 0 };
}

function createView<T>(view: View<T>, length: number): T[] {
  const { base, offset } = view;
  const indexOf = (key: string | symbol): number =>
    typeof key === "string" && Number(key) >= 0 && Number(key) < length ? offset + Number(key) : -1;
  const property = (key: string | symbol): PropertyDescriptor => ({
    value: base[indexOf(key)],
    writable: true,
    enumerable: true,
    configurable: true,
  });
  const proxy = new Proxy<T[]>(Object.assign([], { length }), {
    get: (own, key) => (indexOf(key) < 0 ? Reflect.get(own, key) : base[indexOf(key)]),
    set: (_, key, value) => indexOf(key) >= 0 && Reflect.set(base, indexOf(key), value),
    has: (own, key) => indexOf(key) >= 0 || key in own,
    ownKeys: () => [...Array.from({ length }, (_, index) => String(index)), "length"],
    getOwnPropertyDescriptor: (own, key) =>
      indexOf(key) < 0 ? Reflect.getOwnPropertyDescriptor(own, key) : property(key),
  });
  views.set(proxy, view);
  return proxy;
}
