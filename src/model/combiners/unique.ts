import TinyQueue from "tinyqueue";
import { PipelineError } from "../problem";
import { encodeValue, hashText } from "../values/equality";
import type { AnyCombiner, Combiner } from "./combiner";

const LEAST_SAMPLE_SIZE = 16;

/** The smallest hashes seen. The more distinct values there are, the closer to 0 these crowd. */
class SmallestHashes {
  readonly hashes = new Set<number>();
  readonly #greatestFirst = new TinyQueue<number>([], (left, right) => right - left);

  constructor(private readonly size: number) {}

  add(hash: number): this {
    const isFull = this.hashes.size === this.size;
    if ((isFull && hash >= this.#greatestFirst.peek()!) || this.hashes.has(hash)) {
      return this;
    }
    if (isFull) {
      this.hashes.delete(this.#greatestFirst.pop()!);
    }
    this.hashes.add(hash);
    this.#greatestFirst.push(hash);
    return this;
  }

  estimate(): number {
    if (this.hashes.size < this.size) {
      return this.hashes.size;
    }
    return Math.max(this.size, Math.round((this.size - 1) / this.#greatestFirst.peek()!));
  }
}

/** Estimates the number of distinct values from `sampleSize` hashes. Below that it is exact. */
export function approximateUnique(sampleSize: number): AnyCombiner<unknown, number> {
  if (!Number.isInteger(sampleSize) || sampleSize < LEAST_SAMPLE_SIZE) {
    throw new PipelineError(`The sample size cannot be ${sampleSize}.`, {
      rule: "badArgument",
      hint: `Give a whole number, at least ${LEAST_SAMPLE_SIZE}. The error is about 2 / sqrt(size).`,
    });
  }
  const combiner: Combiner<unknown, SmallestHashes, number> = {
    create: () => new SmallestHashes(sampleSize),
    add: (sketch, input) => sketch.add(unitHash(input)),
    merge: (sketches) =>
      sketches
        .flatMap((sketch) => [...sketch.hashes])
        .reduce((merged, hash) => merged.add(hash), new SmallestHashes(sampleSize)),
    extract: (sketch) => sketch.estimate(),
    summarize: (sketch) => `${sketch.hashes.size} hashes`,
    estimates: true,
  };
  return combiner;
}

export function sampleSizeForError(error: number): number {
  if (!(error >= 0.01 && error <= 0.5)) {
    throw new PipelineError(`The estimation error cannot be ${error}.`, {
      rule: "badArgument",
      hint: "Give a fraction from 0.01 to 0.5.",
    });
  }
  return Math.ceil(4 / error ** 2);
}

/** 52 bits in [0, 1): with only 32, two of a few thousand values could collide. */
function unitHash(value: unknown): number {
  const text = encodeValue(value);
  return (hashText(text) + (hashText(text, 0x5bd1e995) >>> 12) / 2 ** 20) / 2 ** 32;
}
