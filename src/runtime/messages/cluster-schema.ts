import * as z from "zod/mini";
import { MOST_WORKERS } from "../../model/cluster";
import { count, id, position, problem, stepKind, text } from "./schema-parts";

const lines = z.array(text);

export const clusterTrace = z.object({
  workers: count.check(z.lte(MOST_WORKERS)),
  tries: z.array(
    z.object({
      stage: id,
      steps: z.array(id),
      worker: count.check(z.lt(MOST_WORKERS)),
      failed: z.boolean(),
      size: count,
      elements: lines,
      load: count,
      largestKey: z.optional(z.object({ key: text, size: count })),
      printedCount: count,
      printed: lines,
    }),
  ),
  truncated: z.boolean(),
});

const step = z.object({
  name: text,
  pipeline: id,
  id,
  kind: stepKind,
  position: z.optional(position),
  feeders: z.array(count),
  digest: count,
  isLast: z.boolean(),
  results: lines,
  logs: lines,
  asides: lines,
  elements: lines,
  licence: z.optional(z.enum(["chance", "batches", "estimate", "early-panes"])),
});

const variable = z.object({
  id: text,
  kind: z.enum(["variable", "field", "static", "object"]),
  name: text,
  owner: z.optional(text),
  position: z.optional(position),
});

export const trialRecord = z.object({
  failure: z.optional(problem),
  main: lines,
  // Each step reads only earlier ones, so no walk upstream can loop.
  steps: z
    .array(step)
    .check(z.refine((steps) => steps.every(({ feeders }, at) => feeders.every((f) => f < at)))),
  changes: z.array(z.object({ variable, step: z.optional(count) })),
  usesChance: z.boolean(),
  input: z.optional(z.object({ source: count, size: count, elements: lines })),
});
