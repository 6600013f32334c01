import { Panic } from "../language/panics";

/** A whole number from 0 up to, but not including, `limit`. The run's seed decides it. */
export function Intn(limit: number): number {
  if (limit <= 0) {
    throw new Panic("invalid argument to Intn", "invalid argument to Intn");
  }
  return Math.floor(Math.random() * limit);
}

export { Intn as Int31n, Intn as Int63n };

/** A number from 0 up to, but not including, 1. The run's seed decides it. */
export function Float64(): number {
  return Math.random();
}

/** Has no effect, as in Go since version 1.24. */
export function Seed(_seed: number): void {}

/** Shuffles `count` items through a function that swaps two of them. */
export function Shuffle(count: number, swap: (i: number, j: number) => void): void {
  for (let index = count - 1; index > 0; index--) {
    swap(index, Intn(index + 1));
  }
}
