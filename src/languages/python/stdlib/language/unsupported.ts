import { PipelineError } from "../../../../model/problem";

/** Something Python can do that this flavour cannot. No `except` clause may hide it. */
export class Unsupported extends PipelineError {
  constructor(construct: string, hint: string) {
    super(`${construct} is not supported here.`, { hint });
  }
}

/** An unboxed number past 2^53 can only be an int that a plain operator has rounded. */
export function checkExact<T>(value: T): T {
  if (typeof value === "number" && Number.isInteger(value) && !Number.isSafeInteger(value)) {
    throw new Unsupported(
      "Growing an integer past 2^53 in this way",
      "Keep it smaller, for example with `%`, or use floats.",
    );
  }
  return value;
}
