import * as z from "zod/mini";
import type { Problem } from "../../model/problem";
import { TRAITS, type Datum, type Observation } from "../../model/observation";

const text = z.string();
const number = z.number();
const flag = z.boolean();

const datum: z.ZodMiniType<Datum> = z.lazy(() =>
  z.discriminatedUnion("kind", [
    z.object({ kind: z.enum(["text", "int", "float", "other"]), text }),
    z.object({
      kind: z.enum(["tuple", "list", "set", "record"]),
      parts: z.array(datum),
      names: z.optional(z.array(text)),
    }),
  ]),
);

const emission = z.object({
  step: z.optional(number),
  text,
  file: z.optional(text),
  shown: z.optional(text),
  lineage: z.array(
    z.object({
      datum,
      window: z.optional(z.tuple([number, number])),
      timing: z.enum(["EARLY", "ON_TIME", "LATE", "UNKNOWN"]),
      timestamp: number,
    }),
  ),
});

const entry = z.union([
  z.object({ like: number, cells: z.array(z.union([text, number, flag, z.null()])) }),
  z.object({ watermark: number }),
  z.object({ wait: number }),
]);

const survey = z.object({
  steps: z.array(
    z.object({
      kind: z.enum(["source", "stream", "parDo", "group", "flatten", "window", "reshuffle"]),
      name: text,
      line: z.optional(number),
      inputs: z.array(number),
      sideInputs: z.array(number),
      outputs: z.array(number),
      count: number,
      traits: z.array(z.enum(TRAITS)),
      windows: z.optional(z.object({ end: number, lateness: number })),
    }),
  ),
  sources: z.array(
    z.object({
      step: number,
      name: text,
      entries: z.array(entry),
      shown: z.array(text),
      count: number,
      isStream: flag,
      isFromFile: flag,
      isSealed: flag,
    }),
  ),
  filesRead: z.array(text),
});

export function observationSchema(problem: z.ZodMiniType<Problem>): z.ZodMiniType<Observation> {
  return z.object({
    failure: z.optional(problem),
    ranPipeline: flag,
    emissions: z.array(emission),
    omitted: number,
    ends: z.array(emission),
    usedDefault: flag,
    survey: z.optional(survey),
  });
}
