/**
 * Reduces many values to one, in parts: each bundle fills an accumulator of its own, and the
 * accumulators are then merged in no fixed order. `add` and `merge` may change and return the
 * accumulator that they are given.
 */
export interface Combiner<In, Accumulator, Out> {
  create(): Accumulator;
  add(accumulator: Accumulator, input: In): Accumulator;
  /** Is given at least one accumulator. */
  merge(accumulators: Accumulator[]): Accumulator;
  extract(accumulator: Accumulator): Out;
  /** Makes an accumulator smaller when its bundle ends. `merge` must not rely on it. */
  compact?(accumulator: Accumulator): Accumulator;
  setup?(): void;
  teardown?(): void;
  /** What the Bundles view shows for an accumulator, if not the accumulator itself. */
  summarize?(accumulator: Accumulator): unknown;
  /** Its result is meant to vary from run to run. */
  readonly random?: boolean;
  /** It is a CombineFn that the program defines. */
  readonly isUserFn?: boolean;
  /** Its result is an estimate, which another runner may make differently. */
  readonly estimates?: boolean;
}

/** A combiner whose accumulator is its own business. */
export type AnyCombiner<In, Out> = Combiner<In, unknown, Out>;

/** Combines values that are already in one place, with a single accumulator. */
export function combineValues<In, Out>(combiner: AnyCombiner<In, Out>, values: Iterable<In>): Out {
  let accumulator = combiner.create();
  for (const value of values) {
    accumulator = combiner.add(accumulator, value);
  }
  return combiner.extract(accumulator);
}

/** The same combiner, with `finish` applied to its result. */
export function mapResult<In, Out, Result>(
  combiner: AnyCombiner<In, Out>,
  finish: (result: Out) => Result,
): AnyCombiner<In, Result> {
  return { ...bound(combiner), extract: (accumulator) => finish(combiner.extract(accumulator)) };
}

/** The same combiner, fed with `select(input)`. */
export function mapInput<Element, In, Out>(
  combiner: AnyCombiner<In, Out>,
  select: (element: Element) => In,
): AnyCombiner<Element, Out> {
  return {
    ...bound(combiner),
    add: (accumulator, element) => combiner.add(accumulator, select(element)),
  };
}

/** The same combiner, fed only with the inputs that pass `test`. */
export function filterInput<In, Out>(
  combiner: AnyCombiner<In, Out>,
  test: (input: In) => boolean,
): AnyCombiner<In, Out> {
  return {
    ...bound(combiner),
    add: (accumulator, input) => (test(input) ? combiner.add(accumulator, input) : accumulator),
  };
}

/** Several combiners over the same input, in one pass. The result lists theirs in order. */
export function together<In>(parts: AnyCombiner<In, unknown>[]): AnyCombiner<In, unknown[]> {
  const combiner: Combiner<In, unknown[], unknown[]> = {
    create: () => parts.map((part) => part.create()),
    add(accumulators, input) {
      for (let index = 0; index < parts.length; index++) {
        accumulators[index] = parts[index].add(accumulators[index], input);
      }
      return accumulators;
    },
    merge: (all) => parts.map((part, index) => part.merge(all.map((each) => each[index]))),
    extract: (accumulators) => parts.map((part, index) => part.extract(accumulators[index])),
    setup: () => parts.forEach((part) => part.setup?.()),
    teardown: () => parts.forEach((part) => part.teardown?.()),
    summarize: (accumulators) => parts.map((part, index) => summaryOf(part, accumulators[index])),
    random: parts.some((part) => part.random),
    isUserFn: parts.some((part) => part.isUserFn),
    estimates: parts.some((part) => part.estimates),
  };
  return combiner;
}

export function summaryOf<In, Out>(combiner: AnyCombiner<In, Out>, accumulator: unknown): unknown {
  return combiner.summarize ? combiner.summarize(accumulator) : accumulator;
}

/** A copy that can be spread, even if the combiner is an instance of a class. */
function bound<In, Out>(combiner: AnyCombiner<In, Out>): AnyCombiner<In, Out> {
  return {
    create: combiner.create.bind(combiner),
    add: combiner.add.bind(combiner),
    merge: combiner.merge.bind(combiner),
    extract: combiner.extract.bind(combiner),
    setup: combiner.setup?.bind(combiner),
    teardown: combiner.teardown?.bind(combiner),
    compact: combiner.compact?.bind(combiner),
    summarize: combiner.summarize?.bind(combiner),
    random: combiner.random,
    isUserFn: combiner.isUserFn,
    estimates: combiner.estimates,
  };
}
