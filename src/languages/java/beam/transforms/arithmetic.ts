import * as model from "../../../../model";
import { DOUBLES, LONGS, pairs } from "../coders/encoding";
import { requireDeterministic } from "../coders/keys";
import { Parcel } from "../serialization/parcel";
import { toComparator, type SerializableComparator } from "../core/functions";
import { SAME_CODER, transform, type Transform } from "../core/p-collection";
import { Integer, Long } from "../../stdlib/lang/boxes";
import { double } from "../../stdlib/lang/numbers";
import { compare } from "../../stdlib/lang/objects";
import type { KV } from "../values/kv";
import { Combine, type CombineGlobally, type CombinePerKey } from "./combine";
import { BuiltInCombineFn, type CombineFn } from "./combine-fn";

type NumberCombiner = model.AnyCombiner<number, number>;
type NumberCombineFn = CombineFn<number, unknown, number>;

/** One aggregate for each of Java's number types. A double result prints as `5.0`. */
export class NumberAggregate {
  constructor(
    private readonly name: string,
    private readonly combiners: Record<"integers" | "longs" | "doubles", NumberCombiner>,
  ) {}

  /** The CombineFn for 32-bit whole numbers. */
  ofIntegers(): NumberCombineFn {
    return new BuiltInCombineFn(`${this.name}Integer`, this.combiners.integers, SAME_CODER);
  }

  /** The CombineFn for 64-bit whole numbers. */
  ofLongs(): NumberCombineFn {
    return new BuiltInCombineFn(`${this.name}Long`, this.combiners.longs, SAME_CODER);
  }

  /** The CombineFn for fractions. */
  ofDoubles(): NumberCombineFn {
    return new BuiltInCombineFn(
      `${this.name}Double`,
      model.mapResult(this.combiners.doubles, double),
      SAME_CODER,
    );
  }

  /** One result for all the 32-bit whole numbers. */
  integersGlobally(): CombineGlobally<number, number> {
    return Combine.globally(this.ofIntegers());
  }

  /** One result for all the 64-bit whole numbers. */
  longsGlobally(): CombineGlobally<number, number> {
    return Combine.globally(this.ofLongs());
  }

  /** One result for all the fractions. */
  doublesGlobally(): CombineGlobally<number, number> {
    return Combine.globally(this.ofDoubles());
  }

  /** One result for each key's 32-bit whole numbers. */
  integersPerKey<K>(): CombinePerKey<K, number, number> {
    return Combine.perKey(this.ofIntegers());
  }

  /** One result for each key's 64-bit whole numbers. */
  longsPerKey<K>(): CombinePerKey<K, number, number> {
    return Combine.perKey(this.ofLongs());
  }

  /** One result for each key's fractions. */
  doublesPerKey<K>(): CombinePerKey<K, number, number> {
    return Combine.perKey(this.ofDoubles());
  }
}

/** The least or the greatest: of numbers, or of anything that has an order. */
export class Extreme extends NumberAggregate {
  constructor(private readonly kind: "Min" | "Max") {
    const [pick, pickLong, limit] =
      kind === "Min"
        ? [Math.min, Long.min, "MAX_VALUE" as const]
        : [Math.max, Long.max, "MIN_VALUE" as const];
    super(kind, {
      integers: model.folding(Integer[limit], (best, input) => pick(best, requireWhole(input))),
      longs: model.folding(Long[limit], pickLong),
      doubles: model.folding(pick(), (best, input) => pick(best, model.requireNumber(input))),
    });
  }

  /** The CombineFn for an order: the natural one, unless given another. */
  of<T>(order: SerializableComparator<T> = compare): CombineFn<T, unknown, T> {
    const whenEmpty = (): never => {
      throw new model.PipelineError(`${this.kind} of no elements has no value.`, {
        hint: "Add .withoutDefaults(), to emit nothing for empty input.",
      });
    };
    const extreme = this.kind === "Min" ? model.minimum : model.maximum;
    const parcel = new Parcel(order);
    return new BuiltInCombineFn(this.kind, extreme(whenEmpty, toComparator(parcel)), SAME_CODER, [
      parcel,
    ]);
  }

  /** One result for all the elements. */
  globally<T>(order?: SerializableComparator<T>): CombineGlobally<T, T> {
    return Combine.globally(this.of(order));
  }

  /** One result for each key's values. */
  perKey<K, T>(order?: SerializableComparator<T>): CombinePerKey<K, T, T> {
    return Combine.perKey(this.of(order));
  }
}

/** Adds numbers up. The sum of nothing is 0, and integers wrap round past 32 bits. */
export const Sum: NumberAggregate = new NumberAggregate("Sum", {
  integers: model.folding(0, (total, input) => (total + requireWhole(input)) | 0),
  longs: model.folding(0, addLongs),
  doubles: model.summing(),
});

/** The least value. Of no numbers, it is the greatest that their type has. */
export const Min: Extreme = new Extreme("Min");

/** The greatest value. Of no numbers, it is the least that their type has. */
export const Max: Extreme = new Extreme("Max");

/** The arithmetic mean, always a double. The mean of nothing is NaN. */
export const Mean = {
  /** The CombineFn. */
  of: (): NumberCombineFn =>
    new BuiltInCombineFn("Mean", model.mapResult(model.averaging(), double), () => DOUBLES),
  /** The mean of all the elements. */
  globally: (): CombineGlobally<number, number> => Combine.globally(Mean.of()),
  /** The mean of each key's values. */
  perKey: <K>(): CombinePerKey<K, number, number> => Combine.perKey(Mean.of()),
};

/** Counts elements. */
export const Count = {
  /** The CombineFn. In windows, use `Combine.globally(Count.combineFn()).withoutDefaults()`. */
  combineFn: <T>(): CombineFn<T, unknown, number> =>
    new BuiltInCombineFn<T, number>("Count", model.counting(), () => LONGS),
  /** How many elements there are. */
  globally: <T>(): Transform<T, number> => Combine.globally(Count.combineFn<T>()),
  /** How many values each key has. */
  perKey: <K, V>(): CombinePerKey<K, V, number> => Combine.perKey(Count.combineFn<V>()),
  /** How often each distinct element occurs. */
  perElement: <T>(): Transform<T, KV<T, number>> =>
    transform("Count.PerElement", model.countPerElement<KV<T, number>>, (input) => {
      requireDeterministic(input);
      return pairs(input, LONGS);
    }),
};

function addLongs(total: number, input: number): number {
  const sum = total + requireWhole(input);
  return Number.isSafeInteger(sum) && Number.isSafeInteger(total) ? sum : Long.sum(total, input);
}

function requireWhole(input: number): number {
  if (!Number.isInteger(input) && !Number.isInteger(model.requireNumber(unboxed(input)))) {
    throw new model.PipelineError(`This step is for whole numbers, but was given ${input}.`, {
      hint: "Use its form for doubles, such as Sum.doublesGlobally().",
    });
  }
  return input;
}

function unboxed(value: unknown): unknown {
  return value instanceof Number ? value.valueOf() : value;
}
