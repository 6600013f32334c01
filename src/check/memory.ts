/** Does each piece of work once. What is stopped or breaks down is forgotten, and so tried again. */
export class Memory {
  readonly #results = new Map<unknown, Promise<unknown>>();

  recall<Result>(key: unknown): Promise<Result> | undefined {
    return this.#results.get(key) as Promise<Result> | undefined;
  }

  once<Result>(
    key: unknown,
    { signal }: { signal?: AbortSignal },
    work: () => Promise<Result>,
  ): Promise<Result> {
    const known = this.recall<Result>(key);
    if (known) return known;

    const result = work();
    const forget = (): void => {
      if (this.#results.get(key) === result) this.#results.delete(key);
    };
    this.#results.set(key, result);
    // At once, or a check that starts before this work has wound down would share its stop.
    signal?.addEventListener("abort", forget);
    void result.catch(forget).finally(() => signal?.removeEventListener("abort", forget));
    return result;
  }
}
