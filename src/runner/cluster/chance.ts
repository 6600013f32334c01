import { encodeLoosely, hashText, type Stamp } from "../../model";
import { Random } from "../random";

/** Noon on a weekday. Each chance moves the clock on from here. */
const CLOCK_START = Date.UTC(2026, 0, 14, 12);
const CLOCK_STEP = 90_061_001;

/** Code that draws numbers: a step at work on one element or on none, or the main program. */
export interface Occasion {
  step: string;
  subject?: { element: unknown; stamp?: Pick<Stamp, "timestamp" | "window"> };
  random?: Random;
  clockReadings?: number;
}

/**
 * Random numbers and a clock that follow the element at hand, whichever worker has it and when.
 * Chance is thus held fixed while all else varies, and cannot hide a fault further on.
 */
export class Chance {
  isUsed = false;
  /** Equal elements must not all draw the same numbers, so they are counted. */
  readonly #counts = new Map<string, number>();
  #uncommitted: string[] = [];

  constructor(private readonly seed: number) {}

  draw(occasion: Occasion): number {
    this.isUsed = true;
    occasion.random ??= new Random(hashText(this.#identify(occasion), this.seed));
    return occasion.random.next();
  }

  /** It moves on with each reading, so that a loop that waits for it ends. */
  now(occasion: Occasion): number {
    this.isUsed = true;
    occasion.clockReadings = (occasion.clockReadings ?? 0) + 1;
    return CLOCK_START + this.seed * CLOCK_STEP + occasion.clockReadings;
  }

  /** A retried bundle draws what its failed try drew. */
  endBundle(isCommitted: boolean): void {
    if (!isCommitted) {
      this.#uncommitted.forEach((key) => this.#counts.set(key, this.#counts.get(key)! - 1));
    }
    this.#uncommitted = [];
  }

  #identify({ step, subject }: Occasion): string {
    if (!subject) {
      return step;
    }
    const { element, stamp } = subject;
    const key = `${step} ${stamp?.window.id} ${stamp?.timestamp} ${comparable(element)}`;
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    this.#uncommitted.push(key);
    return `${count} ${key}`;
  }
}

/** Text that is the same for an element in any run, whatever the order inside its groups. */
export function comparable(element: unknown): string {
  try {
    return encodeLoosely(element);
  } catch {
    // It contains itself, which is no fault unless it is a key.
    return "";
  }
}
