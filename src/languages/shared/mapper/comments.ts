/**
 * A program's comments, handed out once each. Where they go is each mapper's own business: this
 * only sees that none is written twice, and finds those that are still left.
 */
export class CommentPool<Comment> {
  readonly #starts: number[];
  readonly #taken = new Set<number>();
  /** All before this index are taken, so a reader that goes in order takes linear time. */
  #firstLeft = 0;

  /** `comments` are in the order of the source. */
  constructor(
    private readonly comments: Comment[],
    startOf: (comment: Comment) => number,
  ) {
    this.#starts = comments.map(startOf);
  }

  /** Takes those that are left and that start in this range of the source. */
  take(start: number, end: number, isWanted?: (comment: Comment) => boolean): Comment[] {
    const found: Comment[] = [];
    for (let index = this.#firstFrom(start); this.#starts[index] < end; index++) {
      const comment = this.comments[index];
      if (!this.#taken.has(index) && (isWanted?.(comment) ?? true)) {
        this.#taken.add(index);
        found.push(comment);
      }
    }
    while (this.#taken.has(this.#firstLeft)) {
      this.#firstLeft++;
    }
    return found;
  }

  #firstFrom(start: number): number {
    let [low, high] = [this.#firstLeft, this.#starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = this.#starts[middle] < start ? [middle + 1, high] : [low, middle];
    }
    return low;
  }
}
