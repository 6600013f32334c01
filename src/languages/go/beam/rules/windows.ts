import { host, windowInto, type Collection, type WindowFn } from "../../../../model";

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

/** Go's SDK compares only the inputs' windows, and gives the output the first one's trigger. */
export function underFirstTrigger<T>(inputs: Collection<T>[]): Collection<T>[] {
  return inputs.map((input) => {
    const [wanted, own] = [inputs[0].windowing, input.windowing];
    const hasOtherTrigger = JSON.stringify(own.trigger) !== JSON.stringify(wanted.trigger);
    if (!hasOtherTrigger || own.windowFn.description !== wanted.windowFn.description) {
      return input;
    }
    host().warn({
      message: `"${input.producer.name}" has another trigger than the first input, whose trigger is used.`,
      hint: "Give all the inputs the same trigger.",
    });
    return windowInto(input, wanted);
  });
}
