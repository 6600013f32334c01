import * as z from "zod/mini";
import { clip } from "./event-budget";

const MOST_GRAPH_NODES = 10_000;

export const count = z.int().check(z.nonnegative());
export const id = count.check(z.lt(MOST_GRAPH_NODES));
export const text = z.pipe(z.string(), z.transform(clip));
export const position = z.object({ line: count.check(z.positive()), column: count });
export const stepKind = z.enum([
  "source",
  "stream",
  "parDo",
  "group",
  "flatten",
  "window",
  "reshuffle",
]);

export const problem = z.object({
  message: text,
  hint: z.optional(text),
  position: z.optional(position),
  step: z.optional(z.object({ name: text, pipeline: z.optional(id), id: z.optional(id) })),
  element: z.optional(text),
});
