import * as model from "../../../../model";
import { encodingOf } from "../coders/collections";
import { send, type SerializableFunction } from "../core/functions";
import type { PCollection } from "../core/p-collection";
import { JAVA } from "../dialect";
import { elementsOf } from "../transforms/create";
import type { BoundedWindow } from "../windowing/bounded-window";

/** Checks, when the pipeline runs, the elements of a collection or of some of its panes. */
export class IterableAssert<T> {
  constructor(
    private readonly input: model.Collection<T>,
    private readonly includes: (stamp: model.Stamp) => boolean = () => true,
  ) {}

  /** Looks only at one window. */
  inWindow(window: BoundedWindow): IterableAssert<T> {
    return this.inPanes(window, () => true);
  }

  /** Looks only at a window's early panes. */
  inEarlyPane(window: BoundedWindow): IterableAssert<T> {
    return this.inPanes(window, ({ timing }) => timing === "EARLY");
  }

  /** Looks only at a window's on-time pane. */
  inOnTimePane(window: BoundedWindow): IterableAssert<T> {
    return this.inPanes(window, ({ timing }) => timing === "ON_TIME");
  }

  /** Looks only at a window's late panes. */
  inLatePane(window: BoundedWindow): IterableAssert<T> {
    return this.inPanes(window, ({ timing }) => timing === "LATE");
  }

  /** Looks only at a window's last pane. */
  inFinalPane(window: BoundedWindow): IterableAssert<T> {
    return this.inPanes(window, ({ isLast }) => isLast);
  }

  /** There are exactly these elements, given one by one or as a list. */
  containsInAnyOrder(expected: Iterable<T> & object): this;
  containsInAnyOrder(...expected: T[]): this;
  containsInAnyOrder(...values: unknown[]): this {
    return this.satisfies((actual) =>
      model.requireSameElements([...actual], [...elementsOf(values)], JAVA),
    );
  }

  /** There are no elements. */
  empty(): this {
    return this.containsInAnyOrder([]);
  }

  /** There is exactly one element, and it is this one. */
  isEqualTo(expected: T): this {
    return this.containsInAnyOrder([expected]);
  }

  /** The function, given all the elements, does not throw. */
  satisfies(check: SerializableFunction<Iterable<T>, unknown>): this {
    const verify = (): void => {
      const test = send(check, this.input);
      model.assertWhenComplete(model.reify(this.input), (all) =>
        test(all.filter(this.includes).map(({ value }) => value)),
      );
    };
    encodingOf(this.input);
    this.input.graph.apply("PAssert", verify, { renameQuietly: true });
    return this;
  }

  private inPanes({ span }: BoundedWindow, test: (pane: model.Pane) => boolean): IterableAssert<T> {
    return new IterableAssert(this.input, ({ window, pane }) => window.equals(span) && test(pane));
  }
}

/** Assertions on collections. One that does not hold fails the run. */
export const PAssert = {
  /** Starts an assertion on all the elements. */
  that: <T>(actual: PCollection<T>): IterableAssert<T> => new IterableAssert(actual.collection),
  /** Starts an assertion on the only element. */
  thatSingleton: <T>(actual: PCollection<T>): Pick<IterableAssert<T>, "isEqualTo"> =>
    PAssert.that(actual),
};
