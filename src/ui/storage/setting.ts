import { create } from "zustand";
import type { Guard } from "./saved-records";
import { records } from "./storage";

export interface Setting<T> {
  get(): T;
  set(value: T): void;
  useValue(): T;
}

/** A remembered preference. It is read once, so each open tab can go its own way. */
export function setting<T>(name: string, isValid: Guard<T>, fallback: T): Setting<T> {
  const key = `pipeschool:setting:${name}`;
  const useStore = create(() => ({ value: records.read(key, isValid) ?? fallback }));
  return {
    get: () => useStore.getState().value,
    set(value) {
      useStore.setState({ value });
      records.write(key, isValid, value);
    },
    useValue: () => useStore((state) => state.value),
  };
}

export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

export function isText(value: unknown): value is string {
  return typeof value === "string";
}

export function isPositiveNumber(value: unknown): value is number {
  return typeof value === "number" && value > 0;
}
