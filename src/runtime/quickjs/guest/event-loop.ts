type Callback = (...values: unknown[]) => void;

interface Timer {
  due: number;
  /** For an interval. */
  period?: number;
  run(): void;
}

const { now } = Date;
const NativePromise = globalThis.Promise;
const { then } = NativePromise.prototype;

const timers = new Map<number, Timer>();
let lastId = 0;

const handled = new WeakSet<object>();
const rejections: { promise: object; reason: unknown }[] = [];
let isWatching = false;
let onUncaught: (error: unknown) => void = () => {};

export function listenForUncaught(listener: (error: unknown) => void): void {
  onUncaught = listener;
}

/** Tells of rejections that nobody handles, which QuickJS keeps to itself. */
class WatchedPromise<T> extends NativePromise<T> {
  constructor(executor: ConstructorParameters<typeof NativePromise<T>>[0]) {
    super(executor);
    // `then` makes a promise too, and that one needs no watching.
    if (!isWatching) {
      isWatching = true;
      then.call(this, undefined, (reason: unknown) => rejections.push({ promise: this, reason }));
      isWatching = false;
    }
  }

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onReason?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    handled.add(this);
    return super.then(onValue, onReason);
  }
}
Object.defineProperty(WatchedPromise, "name", { value: "Promise" });

function schedule(run: () => void, delay: unknown, repeats: boolean): number {
  const wait = Math.max(Number(delay) || 0, 0);
  timers.set(++lastId, { due: now() + wait, period: repeats ? wait : undefined, run });
  return lastId;
}

function attempt(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    onUncaught(error);
  }
}

export const EVENT_LOOP_GLOBALS = {
  Promise: WatchedPromise,
  setTimeout: (callback: Callback, delay?: number, ...values: unknown[]): number =>
    schedule(() => callback(...values), delay, false),
  setInterval: (callback: Callback, delay?: number, ...values: unknown[]): number =>
    schedule(() => callback(...values), delay, true),
  clearTimeout: (id: number): void => void timers.delete(id),
  clearInterval: (id: number): void => void timers.delete(id),
  queueMicrotask: (callback: () => void): void =>
    void NativePromise.resolve().then(() => attempt(callback)),
};

/** `Guest.step`. The engine calls it when every promise has had its turn. */
export function step(): number {
  for (const { promise, reason } of rejections.splice(0)) {
    if (!handled.has(promise)) onUncaught(reason);
  }
  let first: [number, Timer] | undefined;
  for (const entry of timers) {
    if (!first || entry[1].due < first[1].due) first = entry;
  }
  if (!first) return -1;

  const [id, timer] = first;
  const wait = timer.due - now();
  if (wait > 0) return wait;
  timers.delete(id);
  if (timer.period !== undefined) timers.set(id, { ...timer, due: now() + timer.period });
  attempt(timer.run);
  return 0;
}
