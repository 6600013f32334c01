import type { FuncType, GoType } from "../../stdlib/language/go-type";
import { breaksRule } from "./faults";
import { shortfall } from "./signatures";

/** Holds a CombineFn's methods to one accumulator type, which is what its merge returns. */
export function checkCombineFn(
  merge: FuncType,
  signatureOf: (method: string) => FuncType | undefined,
): void {
  const accumulator = essentials(merge).results.at(0);
  const name = accumulator?.text ?? "A";
  if (shortfall(essentials(merge), [accumulator, accumulator], [accumulator])) {
    breaksRule(
      accumulator
        ? "must be a binary merge of accumulators"
        : "MergeAccumulators requires at least 1 return value",
      `The merging function is a ${merge.text}.`,
      `Make it a func(${name}, ${name}) ${name}. For inputs of another type, write a struct with AddInput.`,
    );
    return;
  }
  const wanted: [string, (GoType | undefined)[], GoType | undefined, string][] = [
    ["CreateAccumulator", [], accumulator, `() ${name}`],
    ["AddInput", [accumulator, undefined], accumulator, `(${name}, Input) ${name}`],
    ["ExtractOutput", [accumulator], undefined, `(${name}) Output`],
  ];
  for (const [method, params, result, form] of wanted) {
    const signature = signatureOf(method);
    const fault = signature && shortfall(essentials(signature), params, [result]);
    if (fault) {
      breaksRule(
        `invalid ${method}, expected a signature like func${form}`,
        `It is a ${signature.text} (${fault}).`,
        `All the methods must agree on the accumulator, which MergeAccumulators gives as ${name}.`,
      );
    }
  }
}

/** Without the context that may come first, and the error that may come last. */
function essentials({ params, results }: FuncType): Pick<FuncType, "params" | "results"> {
  return {
    params: params.slice(Number(params[0]?.text === "context.Context")),
    results: results.at(-1)?.text === "error" ? results.slice(0, -1) : results,
  };
}
