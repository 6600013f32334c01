import { host, type WindowFn } from "../../../../model";

const tooShort = new WeakSet<WindowFn>();

/** Notes how many milliseconds apart the windows start. Real Beam divides by the whole ones. */
export function startingEvery(milliseconds: number, windowFn: WindowFn): WindowFn {
  if (milliseconds < 1 && host().enforcesSdkRules) {
    tooShort.add(windowFn);
  }
  return windowFn;
}

export function isTooShort(windowFn: WindowFn): boolean {
  return tooShort.has(windowFn);
}
