import * as model from "../../../../model";
import type { PCollection, Root } from "../pvalue";
import { source } from "../step";
import type { PTransform } from "./transform";

/** A collection of these elements. Their order is not kept. */
export function create<T>(elements: T[], _reshuffle?: boolean): PTransform<Root, PCollection<T>> {
  return source("create", (graph) => model.create(graph, elements));
}
