type Callback = (...values: unknown[]) => void;

/**
 * Watches the timers that a program sets. Gives a function that waits until none is left, and until
 * the promises that they settled have had their turn.
 */
export function trackTimers(): () => Promise<void> {
  const { setTimeout: startTimeout, setInterval: startInterval, clearTimeout: cancel } = globalThis;
  const pending = new Set<number>();
  let onIdle: (() => void) | undefined;

  function release(id: number): void {
    pending.delete(id);
    if (pending.size === 0) {
      onIdle?.();
    }
  }

  function hold(timer: ReturnType<typeof setTimeout>): number {
    pending.add(Number(timer));
    return Number(timer);
  }

  function clear(id: number): void {
    cancel(id);
    release(id);
  }

  Object.assign(globalThis, {
    setTimeout(callback: Callback, delay?: number, ...values: unknown[]): number {
      const id: number = hold(
        startTimeout(() => {
          release(id);
          callback(...values);
        }, delay),
      );
      return id;
    },
    setInterval: (callback: Callback, delay?: number, ...values: unknown[]) =>
      hold(startInterval(callback, delay, ...values)),
    clearTimeout: clear,
    clearInterval: clear,
  });

  const nextTask = (): Promise<void> => new Promise((resolve) => startTimeout(resolve));

  return async () => {
    do {
      if (pending.size > 0) {
        await new Promise<void>((resolve) => (onIdle = resolve));
      }
      // A browser reports an unhandled rejection in a task of its own, queued after the first.
      await nextTask();
      await nextTask();
    } while (pending.size > 0);
  };
}
