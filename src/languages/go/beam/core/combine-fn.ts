import * as model from "../../../../model";
import type { GoType } from "../../stdlib/language/go-type";
import { nil } from "../../stdlib/language/panics";
import { Background } from "../../stdlib/packages/context";
import { requireNoError, UserFn, type Callee } from "./functions";
import { releaserOf, TypeBindings, unchanged } from "./type-bindings";
import { checkCombineFn } from "../rules/combine-fns";

/** A combination in four parts. Only `MergeAccumulators` is needed if all three types are one. */
export interface CombineFn<In, Accumulator, Out> {
  CreateAccumulator?(): Accumulator;
  AddInput?(accumulator: Accumulator, input: In): Accumulator;
  MergeAccumulators(left: Accumulator, right: Accumulator): Accumulator;
  ExtractOutput?(accumulator: Accumulator): Out;
}

interface Adapted {
  combiner: model.AnyCombiner<unknown, unknown>;
  outputType: GoType | undefined;
}

type Step = (first?: unknown, second?: unknown) => unknown;

/** `recode` is what a coder does to an accumulator, which is encoded before it is merged. */
export function adaptCombineFn(
  given: unknown,
  inputType: GoType | undefined,
  recode = unchanged,
): Adapted {
  const fn = new UserFn(given, "MergeAccumulators");
  const [create, add, extract, setup, teardown] = [
    "CreateAccumulator",
    "AddInput",
    "ExtractOutput",
    "Setup",
    "Teardown",
  ].map((name) => fn.method(name));
  if (fn.main.signature) {
    checkCombineFn(fn.main.signature, (name) => fn.method(name)?.signature);
  }
  if (add && !create) {
    throw new model.PipelineError("A CombineFn with AddInput needs a CreateAccumulator here.", {
      hint: "Add one that returns the empty accumulator.",
    });
  }

  const bindings = new TypeBindings();
  const inputParameter = (add ?? fn.main).signature?.params.at(-1);
  const prepare = inputParameter ? bindings.accept(inputParameter, inputType) : unchanged;
  const resultType = (extract ?? fn.main).signature?.results[0];
  const release = resultType ? releaserOf(resultType) : unchanged;

  const merge = stepOf(fn.main);
  const addInput = stepOf(add ?? fn.main);
  const createEmpty = create && stepOf(create);
  const finish = extract ? stepOf(extract) : unchanged;
  const accumulation = model.accumulating(
    {
      start: (input: unknown) =>
        createEmpty ? addInput(createEmpty(), prepare(input)) : prepare(input),
      add: (accumulator, input) => addInput(accumulator, prepare(input)),
      merge,
    },
    () => (createEmpty ? createEmpty() : nil),
  );
  return {
    combiner: {
      ...model.mapResult(accumulation, (accumulator) => release(finish(recode(accumulator)))),
      isUserFn: create !== undefined,
      setup: setup && stepOf(setup),
      teardown: teardown && stepOf(teardown),
    },
    outputType: resultType ? bindings.resolve(resultType) : add || extract ? undefined : inputType,
  };
}

/** Any of a CombineFn's methods may take a context first, and return an error last. */
function stepOf({ call, signature }: Callee): Step {
  const takesContext = signature?.params[0]?.text === "context.Context";
  const invoke = takesContext ? call.bind(undefined, Background()) : call;
  if (signature?.results.at(-1)?.text !== "error") {
    return invoke;
  }
  return (first, second) => {
    const result = invoke(first, second);
    const [value, err] = signature.results.length > 1 ? (result as unknown[]) : [undefined, result];
    requireNoError(err);
    return value;
  };
}
