import type * as model from "../../../../model";
import { registryOf } from "../coders/collections";
import { verify } from "../coders/elements";
import { ANY, isLack, type Encoding, type Inferred } from "../coders/encoding";
import { signatureOf } from "../coders/functions";
import { bindingsOf } from "../coders/registry";
import { typeText } from "../reflection/noted";
import {
  BuiltInCombineFn,
  CombineFn,
  packed,
  type Combining,
  type CombiningFunction,
} from "./combine-fn";

const ACCUMULATORS_VERIFIED = 20;

interface Prepared<Input, Output> {
  combiner: model.AnyCombiner<Input, Output>;
  /** The coder of its results. Beam finds it only if the accumulator has one too. */
  results: Inferred;
}

/** The combiner as the workers will have it. Call this while its transform is being applied. */
export function prepare<Input, Output>(
  fn: Combining<Input, Output> | CombiningFunction<Input>,
  input: Encoding,
  graph: model.Graph,
  movesAccumulators = true,
): Prepared<Input, Output> {
  const { combiner, parcels } = packed<Input, Output>(fn);
  parcels.forEach((parcel) => parcel.post(graph));
  if (fn instanceof BuiltInCombineFn) {
    return { combiner, results: fn.coderRule(input) };
  }
  if (!(fn instanceof CombineFn)) {
    return { combiner, results: input };
  }
  const signature = signatureOf(fn);
  if (!signature?.accumulator) {
    return { combiner, results: ANY };
  }
  const bindings = bindingsOf(signature.input, input);
  const accumulators = registryOf(graph).forType(signature.accumulator, bindings);
  if (isLack(accumulators)) {
    const reason = `a CombineFn's accumulators travel between workers too, and Beam has no coder for ${typeText(signature.accumulator)}`;
    return {
      combiner,
      results: { reason, cure: "Let the accumulator's class implement Serializable." },
    };
  }
  bindingsOf(signature.accumulator, accumulators, bindings);
  return {
    combiner:
      movesAccumulators && accumulators.name === "SerializableCoder"
        ? verifying(combiner, accumulators)
        : combiner,
    results: registryOf(graph).forType(signature.output, bindings),
  };
}

function verifying<Input, Output>(
  combiner: model.AnyCombiner<Input, Output>,
  coder: Encoding,
): model.AnyCombiner<Input, Output> {
  let verified = 0;
  return {
    ...combiner,
    extract(accumulator) {
      if (verified++ < ACCUMULATORS_VERIFIED) {
        verify(accumulator, coder);
      }
      return combiner.extract(accumulator);
    },
  };
}
