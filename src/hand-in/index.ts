// The file that a learner saves from the page, and that `pipeschool grade` reads.

import * as z from "zod/mini";
import { SDKS } from "../languages";

const HAND_IN_KIND = "pipeschool-hand-in";
const VERSION = 1;

export const MOST_NAME_CHARACTERS = 200;
const MOST_ANSWERS = 5_000;

const header = z.object({ kind: z.literal(HAND_IN_KIND), version: z.unknown() });

const answer = z.object({
  /** The lesson's id. */
  lesson: z.string(),
  /** Its place in the lesson, from 1. */
  exercise: z.int().check(z.positive()),
  /** Whose version of the lesson it answers. */
  sdk: z.enum(SDKS),
  /** The SDK's own language, or TypeScript. */
  language: z.enum(SDKS),
  source: z.string(),
});

/** There is no verdict in it, since none could be trusted. Unknown fields are dropped. */
const contents = z.object({
  /** The course's id. */
  course: z.string(),
  name: z.string().check(z.maxLength(MOST_NAME_CHARACTERS)),
  answers: z.array(answer).check(z.maxLength(MOST_ANSWERS)),
});

export type HandIn = z.infer<typeof contents>;
export type HandInAnswer = z.infer<typeof answer>;

export function writeHandIn(handIn: HandIn): string {
  return `${JSON.stringify({ kind: HAND_IN_KIND, version: VERSION, ...handIn }, null, 2)}\n`;
}

/** Throws an error whose message is for the instructor. */
export function readHandIn(text: string): HandIn {
  const json = parseJson(text);
  const head = header.safeParse(json).data;
  if (json === undefined && text.includes(HAND_IN_KIND)) {
    throw new Error("This hand-in is cut short or damaged; ask for it again");
  }
  if (!head) {
    throw new Error(`This is not a hand-in; ask for the file that "Hand in" saves`);
  }
  if (head.version !== VERSION) {
    throw new Error(
      Number(head.version) > VERSION
        ? "This hand-in comes from a newer Pipeschool; update yours"
        : "This hand-in is damaged at version; ask for it again",
    );
  }
  const { data, error } = contents.safeParse(json);
  if (error) {
    const place = error.issues[0].path.join(".");
    throw new Error(`This hand-in is damaged at ${place}; ask for it again`);
  }
  return data;
}

/** Safe on any system, and different for each learner, so that a folder can hold a class. */
export function handInFileName({ course, name }: HandIn): string {
  const words = (text: string): string =>
    [...text.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")].slice(0, 30).join("").replace(/^-|-$/g, "");
  return `${[words(course), words(name), "hand-in"].filter(Boolean).join("-")}.json`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
