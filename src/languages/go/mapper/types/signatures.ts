import type { Node } from "web-tree-sitter";

/** The functions and methods that Beam calls, and which of them need their signatures. */
export class Signatures {
  /** False once a step could not be followed, or is wrong. The flavour must then check them all. */
  areChecked = true;
  readonly #plain = new Map<number, { returnsPair: boolean }>();
  readonly #needed = new Set<number>();
  readonly #called = new Set<number>();

  notePlain(source: Node, returnsPair = false): void {
    this.#plain.set(source.id, { returnsPair });
  }

  noteNeeded(source: Node): void {
    this.#needed.add(source.id);
  }

  /** The program itself uses the function, and so needs its results as Go gives them. */
  noteCalled(source: Node): void {
    this.#called.add(source.id);
  }

  isBare(source: Node): boolean {
    const plain = this.#plain.get(source.id);
    return (
      this.areChecked &&
      !!plain &&
      !this.#needed.has(source.id) &&
      !(plain.returnsPair && this.#called.has(source.id))
    );
  }

  returnsPair(source: Node): boolean {
    return this.isBare(source) && this.#plain.get(source.id)!.returnsPair;
  }
}
