import type { CompiledLesson } from "../course/compile";
import { decodeText } from "../course/decode";
import type { Exercise, Lesson, Program, Snippet } from "../course/types";
import { snippetsOf, viewsOf } from "../course/walk";
import { isMapped, TARGET, type Sdk } from "../languages";
import type { RunRequest } from "../runtime/types";

interface TrialBase {
  /** The lesson's file. */
  path: string;
  lesson: Lesson;
  /** The SDKs whose readers see it. */
  sdks: Sdk[];
}

export interface SnippetTrial extends TrialBase {
  snippet: Snippet;
}

export type ExerciseTrial = TrialBase & Exercise;

/** Something of a lesson to run. */
export type Trial = SnippetTrial | ExerciseTrial;

/** A lesson's snippets and exercises, each once, however many SDKs see it. */
export function trialsOf({ lesson, path }: CompiledLesson): Trial[] {
  const trials = new Map<string, Trial>();
  for (const [sdk, view] of viewsOf(lesson)) {
    const add = (
      code: { snippet: Snippet } | Exercise,
      programs: (Program | undefined)[],
    ): void => {
      const rules = "rules" in code ? code.rules : undefined;
      const key = JSON.stringify([programs.map((program) => program && identity(program)), rules]);
      const sdks = [...(trials.get(key)?.sdks ?? []), sdk];
      trials.set(key, { path, lesson, sdks, ...code });
    };
    for (const snippet of snippetsOf(view)) add({ snippet }, [snippet]);
    for (const exercise of view.exercises) add(exercise, [exercise.starter, exercise.solution]);
  }
  return [...trials.values()];
}

function identity({ sourceFile, line, language, text, output }: Program): unknown {
  return [sourceFile, line, language, text, output?.text];
}

/** Only TypeScript without imports depends on its reader, whose flavour it is given. */
function flavourFor({ language, text }: Program, sdk: Sdk): Sdk {
  return !isMapped(language) && !/^import /m.test(text) ? sdk : language;
}

/** A way to run a program. */
export interface Variant {
  request: Pick<RunRequest, "source" | "language" | "snippet">;
  /** Where that code starts in its file. */
  line: number;
}

/** The program as written, in each flavour that its readers give it, and a hand-written equivalent. */
export function variantsOf(program: Program | Snippet, sdks: Sdk[]): Variant[] {
  const { text, language, line, equivalent } = program;
  const flavours =
    "type" in program ? [...new Set(sdks.map((sdk) => flavourFor(program, sdk)))] : [undefined];
  const written = flavours.map((snippet) => ({
    request: { source: text, language, snippet },
    line,
  }));
  if (!equivalent?.handWritten) return written;
  const byHand: Variant = {
    request: { source: equivalent.text, language: TARGET, snippet: flavours[0] },
    line: equivalent.line ?? line,
  };
  return equivalent.standsIn ? [byHand] : [...written, byHand];
}

/** Gives a lesson's data as a run takes it. Lessons share files, so each is decoded once. */
export function dataReader(
  assets: Map<string, Uint8Array>,
  others: Record<string, string> = {},
): (lesson: Lesson) => Record<string, string> {
  const texts = new Map<string, string>();
  const read = (file: string): string => {
    if (!texts.has(file)) texts.set(file, decodeText(assets.get(file) ?? new Uint8Array()));
    return texts.get(file) ?? "";
  };
  return ({ data }) => ({
    ...Object.fromEntries(data.map(({ name, file }) => [name, read(file)])),
    ...others,
  });
}
