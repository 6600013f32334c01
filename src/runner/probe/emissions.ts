import { splitLines, type DoFn, type Stamp } from "../../model";
import type { Emission, Seen } from "../../model/observation";
import { textsIn, type Describer } from "./datum";

const MOST_EMISSIONS = 5000;
const MOST_CHARACTERS = 500_000;
const LONGEST_TEXT = 20_000;
/** Formatting seldom takes more than two steps. */
const LONGEST_LINEAGE = 3;
/** A large element is not repeated beside each of the many that were made from it. */
const LARGEST_ANCESTOR = 40;

/** A call of a step's function that has not yet returned. */
interface Call {
  step: number;
  describer: Describer;
  /** Absent in a timer, and at the ends of a bundle. */
  input?: { element: unknown; stamp: Stamp };
  seen?: Seen;
}

/** Notes what a program prints and writes, with the elements that it was working on. */
export class Emissions {
  readonly kept: Emission[] = [];
  omitted = 0;
  #characters = 0;
  /** Steps are fused, so each call but the first was made by the one before it. */
  readonly #calls: Call[] = [];

  /** The same function, whose calls are known while they last. */
  follow(fn: DoFn<unknown, unknown>, step: number, describer: Describer): DoFn<unknown, unknown> {
    const during = <Result>(work: () => Result, input?: Call["input"]): Result => {
      this.#calls.push({ step, describer, input });
      try {
        return work();
      } finally {
        this.#calls.pop();
      }
    };
    const followed = <Args extends unknown[]>(
      method?: (...args: Args) => unknown,
    ): ((...args: Args) => unknown) | undefined =>
      method && ((...args) => during(() => method.apply(fn, args)));
    return {
      ...fn,
      setup: followed(fn.setup),
      startBundle: followed(fn.startBundle),
      finishBundle: followed(fn.finishBundle),
      teardown: followed(fn.teardown),
      onTimer: followed(fn.onTimer),
      onWindowExpiration: followed(fn.onWindowExpiration),
      process: (element, context) =>
        during(() => fn.process(element, context), { element, stamp: context }),
    };
  }

  printed(text: string): void {
    if (this.#isFull(text)) return;
    const call = this.#calls.at(-1);
    this.kept.push({
      step: call?.step,
      text: text.slice(0, LONGEST_TEXT),
      lineage: this.#lineage(),
      shown: call?.input && call.describer.show(call.input.element).slice(0, LONGEST_TEXT),
    });
  }

  written(file: string, contents: string): void {
    for (const line of splitLines(contents)) {
      const text = line.slice(0, LONGEST_TEXT);
      if (!this.#isFull(text))
        this.kept.push({ step: this.#calls.at(-1)?.step, text, file, lineage: [] });
    }
  }

  /** An element that no step reads. */
  left(step: number, element: unknown, stamp: Stamp, describer: Describer): void {
    const text = this.omitted > 0 ? "" : describer.show(element).slice(0, LONGEST_TEXT);
    if (this.#isFull(text)) return;
    this.kept.push({ step, text, shown: text, lineage: [see(element, stamp, describer)] });
  }

  #isFull(text: string): boolean {
    const isFull = this.kept.length >= MOST_EMISSIONS || this.#characters > MOST_CHARACTERS;
    this.#characters += Math.min(text.length, LONGEST_TEXT);
    if (isFull) this.omitted++;
    return isFull;
  }

  #lineage(): Seen[] {
    const lineage: Seen[] = [];
    for (const call of this.#calls.slice(-LONGEST_LINEAGE).reverse()) {
      if (!call.input) break;
      call.seen ??= see(call.input.element, call.input.stamp, call.describer);
      if (lineage.length > 0 && textsIn(call.seen.datum).length > LARGEST_ANCESTOR) break;
      lineage.push(call.seen);
    }
    return lineage;
  }
}

function see(element: unknown, { window, pane, timestamp }: Stamp, describer: Describer): Seen {
  return {
    datum: describer.describe(element),
    window: window.isGlobal ? undefined : [window.start, window.end],
    timing: pane.timing,
    timestamp,
  };
}
