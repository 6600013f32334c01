import type { CompiledLesson } from "../course/compile";
import { decodeText } from "../course/decode";
import type { Lesson, Program, Snippet } from "../course/types";
import { snippetsOf, viewsOf } from "../course/walk";
import type { Sdk } from "../model/sdk";
import type { RunRequest } from "../runtime/types";

interface TrialBase {
  /** The lesson's file. */
  path: string;
  lesson: Lesson;
  /** An SDK whose readers see it. */
  sdk: Sdk;
}

export interface SnippetTrial extends TrialBase {
  snippet: Snippet;
}

export interface ExerciseTrial extends TrialBase {
  starter?: Program;
  solution?: Program;
}

/** Something of a lesson to run. */
export type Trial = SnippetTrial | ExerciseTrial;

/** A lesson's snippets and exercises, each once, however many SDKs see it. */
export function trialsOf({ lesson, path }: CompiledLesson): Trial[] {
  const trials = new Map<string, Trial>();
  for (const [sdk, view] of viewsOf(lesson)) {
    const add = (code: (Program | undefined)[], trial: Trial): void => {
      const key = JSON.stringify(code.map((program) => program && identity(program, sdk)));
      if (!trials.has(key)) trials.set(key, trial);
    };
    for (const snippet of snippetsOf(view)) add([snippet], { path, lesson, sdk, snippet });
    const { starter, solution } = view;
    if (starter ?? solution) add([starter, solution], { path, lesson, sdk, starter, solution });
  }
  return [...trials.values()];
}

function identity(program: Program, sdk: Sdk): unknown {
  const { sourceFile, line, language, text, output } = program;
  return [sourceFile, line, language, text, output?.text, flavourFor(program, sdk)];
}

/** Only TypeScript without imports depends on its reader, whose flavour it is given. */
function flavourFor({ language, text }: Program, sdk: Sdk): Sdk {
  return language === "typescript" && !/^import /m.test(text) ? sdk : language;
}

/** A way to run a program. */
export interface Variant {
  request: Pick<RunRequest, "source" | "language" | "snippet">;
  /** Where that code starts in its file. */
  line: number;
}

/** The program as written, and its equivalent if that is hand-written. */
export function variantsOf(program: Program | Snippet, sdk: Sdk): Variant[] {
  const snippet = "type" in program ? flavourFor(program, sdk) : undefined;
  const variant = (source: string, language: Sdk, line = program.line): Variant => ({
    request: { source, language, snippet },
    line,
  });
  const { equivalent } = program;
  const written = variant(program.text, program.language);
  if (!equivalent?.handWritten) return [written];
  const byHand = variant(equivalent.text, "typescript", equivalent.line);
  return equivalent.standsIn ? [byHand] : [written, byHand];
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
