import type { Cell } from "../../model/observation";
import type { Random } from "../../runner/random";
import { WORD, type Clues } from "./clues";

/** 0, 1 and 2 are mostly places in a list, and so are the last to be taken for boundaries. */
const LARGEST_INDEX = 2;
const MOST_CONSTANTS = 4;
const LONGEST_WORD = 12;

/** One field of an input, and the other values that the task can be taken to allow in it. */
export class Column {
  /** Values on each constant of the solution, and beside it. */
  readonly boundaries: Cell[];
  /** Its values are of a few kinds that the solution knows by name, so no others are made up. */
  readonly isClosed: boolean;
  readonly #numbers: number[];
  readonly #texts: string[];

  constructor(
    readonly given: Cell[],
    clues: Clues,
  ) {
    const varies = new Set(given).size > 1 || given.length === 1;
    const present = given.filter((cell) => cell !== null);
    const numbers = present.filter((cell) => typeof cell === "number");
    const texts = present.filter((cell) => typeof cell === "string");
    this.#numbers = varies && numbers.length === present.length ? numbers : [];
    // Text with digits in it is a time, a date or a code, whose rules are unknown.
    const isProse = texts.length === present.length && !texts.some((text) => /[\d"]/.test(text));
    this.#texts = varies && isProse ? texts : [];
    this.isClosed = this.#texts.length === 0 || this.words.some((word) => clues.words.has(word));
    this.boundaries = [...new Set([...this.#numberBoundaries(clues), ...this.#lengths(clues)])];
  }

  get isNumeric(): boolean {
    return this.#numbers.length > 0;
  }

  /** In lower case. */
  get words(): string[] {
    return this.given.flatMap((cell) =>
      typeof cell === "string" ? (cell.toLowerCase().match(WORD) ?? []) : [],
    );
  }

  /** Whether the data itself writes one word in several ways. */
  get mixesCase(): boolean {
    const written = new Set(this.#texts.flatMap((text) => text.match(WORD) ?? []));
    return this.#texts.length > 0 && written.size > new Set(this.words).size;
  }

  pick(random: Random): Cell {
    const from = <T>(values: T[]): T => values[random.below(values.length)];
    const chance = random.next();
    if (chance < 0.3 && this.boundaries.length > 0) return from(this.boundaries);
    if (chance > 0.6 && this.isNumeric) {
      const [least, most] = [Math.min(...this.#numbers), Math.max(...this.#numbers)];
      const step = random.below(Math.floor(most - least) + 1);
      return Number((least + step).toPrecision(12));
    }
    if (chance > 0.4 && this.#isSentences()) {
      const words = this.#texts.flatMap((text) => text.split(" "));
      return Array.from({ length: 2 + random.below(4) }, () => from(words)).join(" ");
    }
    return from(this.given.filter((cell) => cell !== null)) ?? null;
  }

  #isSentences(): boolean {
    const isSentence = (text: string): boolean => /^\S+( \S+){2,}$/.test(text);
    return this.#texts.some(isSentence) && this.#texts.every((text) => /^\S+( \S+)*$/.test(text));
  }

  /** They keep the sign of the data, and roughly its size. */
  #numberBoundaries({ constants }: Clues): number[] {
    if (!this.isNumeric) return [];
    const least = Math.min(1, ...this.#numbers);
    const most = Math.max(100, ...this.#numbers.map((value) => Math.abs(value) * 3));
    const isAllowed = (value: number): boolean => value >= least && value <= most;
    const areWhole = this.#numbers.every(Number.isInteger);
    const beside = areWhole ? 1 : 0.25;
    const signed = least < 0 ? constants.flatMap((value) => [value, -value]) : constants;
    return signed
      .map((value) => (areWhole ? Math.round(value) : value) || 0)
      .filter(isAllowed)
      .sort((a, b) => Number(Math.abs(a) <= LARGEST_INDEX) - Number(Math.abs(b) <= LARGEST_INDEX))
      .slice(0, MOST_CONSTANTS)
      .flatMap((value) => [value, value - beside, value + beside])
      .filter(isAllowed);
  }

  #lengths({ constants, measuresText }: Clues): string[] {
    const [word] = this.words;
    if (!measuresText || this.isClosed || !word) return [];
    return constants
      .filter((value) => Number.isInteger(value) && value > 1 && value <= LONGEST_WORD)
      .slice(0, MOST_CONSTANTS)
      .flatMap((value) => [value, value - 1, value + 1])
      .map((length) => word.repeat(length).slice(0, length));
  }
}
