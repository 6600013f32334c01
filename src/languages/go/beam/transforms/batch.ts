import * as model from "../../../../model";
import { pair, type KV } from "../core/elements";
import { apply, unwrapAs, wrap, type PCollection, type Scope } from "../core/pipeline";
import { Millisecond, type Duration } from "../../stdlib/packages/duration";
import { sliceOf } from "./ordering";

/** When a batch is emitted. */
export interface Params {
  BatchSize?: number;
  /** How long, in processing time, a batch that is not full may wait. */
  MaxBufferingDuration?: Duration;
}

/** Pairs each key with slices of at most `BatchSize` of its values. */
export function GroupIntoBatches<K, V>(
  s: Scope,
  params: Params,
  col: PCollection<KV<K, V>>,
): PCollection<KV<K, V[]>> {
  return apply(s, "batch.GroupIntoBatches", () => {
    const { collection, type } = unwrapAs(col, "KV");
    const { BatchSize = 0, MaxBufferingDuration = 0 } = params;
    const batches = model.groupIntoBatches(
      collection,
      BatchSize,
      MaxBufferingDuration / Millisecond,
    );
    return wrap(batches, pair(type?.parts[0], sliceOf(type?.parts[1])));
  });
}
