export interface Retryable<T> {
  get(): Promise<T>;
  /** Makes the next `get` load afresh. */
  forget(): void;
}

/** Loads something once, unless that fails: then the next call tries again. */
export function retryable<T>(load: () => Promise<T>): Retryable<T> {
  let loading: Promise<T> | undefined;
  const forget = (): void => {
    loading = undefined;
  };
  return {
    forget,
    get: () =>
      (loading ??= load().catch((error: unknown) => {
        forget();
        throw error;
      })),
  };
}

/** Rejects if `work` takes too long, so that nothing waits for ever on a stalled download. */
export function withDeadline<T>(work: Promise<T>, milliseconds: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("it took too long")), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
