import * as model from "../../../../model";
import type { Transform } from "../core/pipeline";
import { compare } from "../../stdlib/language/compare";
import { ValueError } from "../../stdlib/language/errors";
import type { SortOptions } from "../../stdlib/language/ordering";
import type { Any } from "../../stdlib/language/protocol";
import { globally, perKey } from "./combine";

function quantiles<T>(count: number, options: SortOptions<T> = {}): model.AnyCombiner<T, T[]> {
  const { key, reverse } = options;
  const order = key ? (left: T, right: T) => compare(key(left), key(right)) : compare;
  return model.approximateQuantiles<T>(count, reverse ? model.reversed<T>(order) : order);
}

/** Finds values that split the input evenly. The minimum and the maximum are among them. */
export const ApproximateQuantiles = {
  /** One list of `count` quantiles. */
  Globally: <T = Any>(count: number, options?: SortOptions<T>): Transform<T, T[]> =>
    globally("Globally", quantiles(count, options)),
  /** A list of `count` quantiles for each key. */
  PerKey: <K = Any, V = Any>(
    count: number,
    options?: SortOptions<V>,
  ): Transform<[K, V], [K, V[]]> => perKey("PerKey", quantiles(count, options)),
};

/** How exact an estimate must be. Give one of the two. */
export interface Accuracy {
  /** The number of hashes to keep, at least 16. */
  size?: number;
  /** The expected error, from 0.01 to 0.5. */
  error?: number;
}

function unique({ size, error }: Accuracy = {}): model.AnyCombiner<Any, number> {
  if ((size === undefined) === (error === undefined)) {
    throw new ValueError("Either size or error should be set, and not both.");
  }
  return model.approximateUnique(size ?? model.sampleSizeForError(error!));
}

/** Estimates the number of distinct values. */
export const ApproximateUnique = {
  /** The estimate for the whole collection. */
  Globally: (accuracy: Accuracy): Transform<Any, number> => globally("Globally", unique(accuracy)),
  /** The estimate for each key's values. */
  PerKey: <K = Any>(accuracy: Accuracy): Transform<[K, Any], [K, number]> =>
    perKey("PerKey", unique(accuracy)),
};
