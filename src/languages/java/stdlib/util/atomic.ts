/** Java's `AtomicInteger` and `AtomicLong`: a number that a lambda may change. */
export class AtomicNumber {
  constructor(private value = 0) {}

  get(): number {
    return this.value;
  }

  set(value: number): void {
    this.value = value;
  }

  addAndGet(amount: number): number {
    return (this.value += amount);
  }

  getAndAdd(amount: number): number {
    return this.addAndGet(amount) - amount;
  }

  incrementAndGet(): number {
    return this.addAndGet(1);
  }

  getAndIncrement(): number {
    return this.getAndAdd(1);
  }

  toString(): string {
    return String(this.value);
  }
}
