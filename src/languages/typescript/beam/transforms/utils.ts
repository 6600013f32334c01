import * as model from "../../../../model";
import type { PCollection } from "../pvalue";
import { step } from "../step";
import type { PTransform } from "./transform";

/** The same elements, dealt into new bundles. */
export function reshuffle<T>(): PTransform<PCollection<T>, PCollection<T>> {
  return step("reshuffle", model.reshuffle);
}
