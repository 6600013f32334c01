import * as z from "zod/mini";
import { SDKS } from "../../languages";

const KIND = "pipeschool-progress";
const VERSION = 1;

const sdk = z.enum(SDKS);
const header = z.object({ kind: z.literal(KIND), version: z.number() });
const contents = z.object({
  /** The course's id. */
  course: z.string(),
  lastLesson: z.optional(z.string()),
  done: z.array(z.object({ lesson: z.string(), sdk })),
  drafts: z.array(
    z.object({ place: z.string(), sdk, language: sdk, source: z.string(), starter: z.string() }),
  ),
});

/** All that a learner has done in one course. */
export type Progress = z.infer<typeof contents>;

export function writeProgressFile(progress: Progress): string {
  return `${JSON.stringify({ kind: KIND, version: VERSION, ...progress }, null, 2)}\n`;
}

/** Throws an error whose message is for the learner. */
export function readProgressFile(text: string, course: string): Progress {
  const json = parseJson(text);
  const version = header.safeParse(json).data?.version;
  if (version === undefined) {
    throw new Error("This is not a progress file. Choose one that Export progress made.");
  }
  if (version > VERSION) {
    throw new Error("This file comes from a newer version of the site. Reload, then try again.");
  }
  const { data, error } = contents.safeParse(json);
  if (error) {
    throw new Error(`This file is damaged at ${error.issues[0].path.join(".")}. Export it again.`);
  }
  if (data.course !== course) {
    throw new Error(`This file belongs to another course, "${data.course}". Import it there.`);
  }
  return data;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
