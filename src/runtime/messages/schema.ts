import * as z from "zod/mini";
import type { GraphOutline } from "../../model/trace";
import { clusterTrace, trialRecord } from "./cluster-schema";
import { WORKER_ENDINGS, type WorkerMessage } from "./message";
import { observationSchema } from "./observation-schema";
import { count, id, position, problem, stepKind, text } from "./schema-parts";

// What the host accepts from a worker. The views may rely on all that is checked here.

const MOST_PROBLEMS = 100;

const time = z.number();
const window = z.object({ start: time, end: time });
const timing = z.enum(["EARLY", "ON_TIME", "LATE", "UNKNOWN"]);
const pane = z.object({ timing, index: count });

const transform = z.object({
  id,
  label: text,
  parent: z.optional(id),
  position: z.optional(position),
  userDefined: z.boolean(),
});

const step = z.object({
  id,
  kind: stepKind,
  transform: id,
  inputs: z.array(id),
  sideInputs: z.array(id),
  outputs: z.array(z.object({ collection: id, tag: z.optional(text) })),
  random: z.boolean(),
});

const graph = z
  .object({ transforms: z.array(transform), steps: z.array(step), printing: text })
  .check(z.refine(isWellFormed));

const element = z.object({
  text,
  // JSON has no NaN or Infinity, and a chart has no use for them.
  pair: z.optional(
    z.object({ key: text, value: text, number: z.catch(z.optional(z.number()), undefined) }),
  ),
  columns: z.optional(z.array(z.object({ name: text, text }))),
  timestamp: z.optional(time),
  window: z.optional(window),
  pane: z.optional(pane),
});

const bundle = z.object({
  size: count,
  elements: z.array(z.object({ group: text, text, input: z.optional(id) })),
  partials: z.array(z.object({ group: text, accumulator: text })),
});

const merge = z.object({
  group: text,
  bundlesBefore: count,
  timing,
  partialCount: count,
  partials: z.array(text),
  merged: text,
  result: text,
});

const group = z.object({
  step: id,
  combines: z.boolean(),
  bundleCount: count,
  bundles: z.array(bundle),
  merges: z.array(merge),
  truncated: z.boolean(),
});

const moment = { tick: count, processingTime: time, step: id };
const keyed = { ...moment, key: text, window: z.optional(window) };

const timelineEntry = z.discriminatedUnion("type", [
  z.object({ ...keyed, type: z.literal("element"), text, timestamp: time, late: z.boolean() }),
  z.object({ ...keyed, type: z.literal("dropped"), text, timestamp: time }),
  z.object({ ...moment, type: z.literal("watermark"), watermark: time }),
  z.object({ ...keyed, type: z.literal("merge"), from: z.array(window), window }),
  z.object({ ...keyed, type: z.literal("pane"), text, pane }),
  z.object({ ...keyed, type: z.literal("timer"), name: text, timestamp: time }),
]);

const trace = z.object({
  collections: z.array(z.object({ count, sample: z.array(element) })),
  groups: z.array(group),
  timeline: z.array(timelineEntry),
  timelineTruncated: z.boolean(),
  cluster: z.optional(clusterTrace),
});

export const workerMessage: z.ZodMiniType<WorkerMessage> = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("output"),
    level: z.enum(["output", "warning", "error"]),
    text: z.string(),
  }),
  z.object({ type: z.literal("warning"), problem }),
  z.object({ type: z.literal("file"), path: text, text: z.string() }),
  z.object({ type: z.literal("graph"), pipeline: id, graph }),
  z.object({ type: z.literal("progress"), pipeline: id, counts: z.array(count) }),
  z.object({ type: z.literal("trace"), pipeline: id, trace }),
  z.object({ type: z.literal("observation"), observation: observationSchema(problem) }),
  z.object({ type: z.literal("cluster-trial"), record: trialRecord }),
  z.object({ type: z.literal("omitted"), lines: count }),
  z.object({
    type: z.literal("end"),
    status: z.enum(WORKER_ENDINGS),
    problems: z.array(problem).check(z.maxLength(MOST_PROBLEMS)),
  }),
]);

/** Ids are unique and each reference points backwards, so no walk over the graph can loop. */
function isWellFormed({ transforms, steps }: GraphOutline): boolean {
  const knownTransforms = new Set<number>();
  for (const { id, parent } of transforms) {
    if (knownTransforms.has(id) || (parent !== undefined && !knownTransforms.has(parent))) {
      return false;
    }
    knownTransforms.add(id);
  }
  const made = new Set<number>();
  const isNew = (collection: number): boolean => !made.has(collection) && !!made.add(collection);
  return (
    new Set(steps.map(({ id }) => id)).size === steps.length &&
    steps.every(
      ({ transform, inputs, sideInputs, outputs }) =>
        knownTransforms.has(transform) &&
        [...inputs, ...sideInputs].every((collection) => made.has(collection)) &&
        outputs.every(({ collection }) => isNew(collection)),
    )
  );
}
