import { NoSuchElementException } from "../lang/exceptions";

/** Hands out the stretches of a text that lie between any of the delimiting characters. */
export class StringTokenizer {
  readonly #tokens: string[] = [];
  #next = 0;

  constructor(text: string, delimiters = " \t\n\r\f") {
    const stops = new Set(delimiters);
    let token = "";
    for (const character of [...text, undefined]) {
      if (character !== undefined && !stops.has(character)) {
        token += character;
      } else if (token) {
        this.#tokens.push(token);
        token = "";
      }
    }
  }

  /** How many tokens are left. */
  countTokens(): number {
    return this.#tokens.length - this.#next;
  }

  hasMoreTokens(): boolean {
    return this.countTokens() > 0;
  }

  nextToken(): string {
    if (!this.hasMoreTokens()) {
      throw new NoSuchElementException();
    }
    return this.#tokens[this.#next++];
  }
}
