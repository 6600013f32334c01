import { clusterTurn } from "../../../../model/host";
import { IllegalArgumentException } from "../lang/exceptions";
import { exactly } from "../lang/numbers";

const MULTIPLIER = 0x5deece66dn;
const INCREMENT = 11n;
const STATE_BITS = 48;

/** Java's `Random`: a seed gives the very numbers that it gives in Java. */
export class Random {
  private state: bigint;
  private readonly madeInTurn = clusterTurn();

  constructor(seed: number = Math.random() * 2 ** STATE_BITS) {
    this.state = exactly(seed) ^ MULTIPLIER;
  }

  /** Any `int`, or one from 0 up to and without the bound. */
  nextInt(bound?: number): number {
    if (bound === undefined) {
      return this.next(32);
    }
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive");
    }
    const bits = this.next(31);
    if ((bound & -bound) === bound) {
      return Math.floor((bits / 2 ** 31) * bound);
    }
    // A draw from the last, partial run of `bound` numbers would favour small results.
    return bits - (bits % bound) + bound > 2 ** 31 ? this.nextInt(bound) : bits % bound;
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  nextBoolean(): boolean {
    return this.next(1) === 1;
  }

  private next(bits: number): number {
    // One that outlives an element is chance, which a simulated cluster holds fixed; it is no state.
    if (![undefined, this.madeInTurn].includes(clusterTurn())) {
      return Math.floor(Math.random() * 2 ** bits) | 0;
    }
    this.state = BigInt.asUintN(STATE_BITS, this.state * MULTIPLIER + INCREMENT);
    return Number(this.state >> BigInt(STATE_BITS - bits)) | 0;
  }
}
