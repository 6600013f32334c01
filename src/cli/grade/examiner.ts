import { dataReader } from "../../authoring/trials";
import { Judge } from "../../check";
import type { Compiled } from "../../course/compile";
import type { Exercise, Lesson } from "../../course/types";
import { viewsOf } from "../../course/walk";
import type { HandInAnswer } from "../../hand-in";
import { isMapped, LANGUAGES, type Sdk } from "../../languages";
import { reasonOf } from "../../runtime/retryable";
import type { Runtime } from "../../runtime/types";
import { labelOf, type ExerciseName, type Mark } from "./marks";
import { verdictOf } from "./verdict";

/** One exercise, in each SDK that can solve it. */
interface Question extends ExerciseName {
  owner: Lesson;
  versions: Map<Sdk, Exercise>;
}

/** A course's exercises, each with one judge, which remembers the solution's runs for the class. */
export class Examiner {
  readonly #questions = new Map<string, Question>();
  readonly #judges = new Map<Exercise, Judge>();
  readonly #dataOf: (lesson: Lesson) => Record<string, string>;

  constructor(
    { lessons, assets }: Compiled,
    private readonly solutionRuntime: Runtime,
    private readonly timeLimitMilliseconds: number,
  ) {
    this.#dataOf = dataReader(assets);
    for (const question of lessons.flatMap(({ lesson }) => questionsOf(lesson))) {
      this.#questions.set(labelOf(question), question);
    }
  }

  /** In the course's order. */
  get exercises(): ExerciseName[] {
    return Array.from(this.#questions.values(), ({ lesson, exercise }) => ({ lesson, exercise }));
  }

  has(answer: HandInAnswer): boolean {
    const question = this.#questions.get(labelOf(answer));
    return question?.lesson === answer.lesson && question.versions.has(answer.sdk);
  }

  /** Whose version of an exercise a plain program answers. TypeScript can answer any. */
  sdkOf(name: ExerciseName, source: string, language: Sdk): Sdk | undefined {
    const { versions } = this.#questions.get(labelOf(name))!;
    const sdks = [...versions.keys()];
    const own = sdks.find((sdk) => sdk === language);
    if (isMapped(language)) {
      return own ?? sdks.find((sdk) => versions.get(sdk)?.solution?.language === language);
    }
    const imports = (sdk: Sdk): boolean =>
      new RegExp(`from\\s*["']${LANGUAGES[sdk].flavour}["'/]`).test(source);
    return sdks.find(imports) ?? own ?? sdks[0];
  }

  /** The answer must be one that it `has`. It never rejects. */
  async mark(answer: HandInAnswer, runtime: Runtime): Promise<Mark> {
    const { source, ...identity } = answer;
    try {
      const program = { source, language: answer.language };
      const result = await this.#judgeOf(answer).judge(program, { runtime, brief: true });
      return { ...identity, ...verdictOf(result) };
    } catch (error) {
      const message = `Check broke off (${reasonOf(error)}); look at this answer yourself`;
      return { ...identity, verdict: "not-judged", message };
    }
  }

  #judgeOf(answer: HandInAnswer): Judge {
    const { owner, versions } = this.#questions.get(labelOf(answer))!;
    const exercise = versions.get(answer.sdk)!;
    if (!this.#judges.has(exercise)) {
      const { solutionRuntime, timeLimitMilliseconds } = this;
      const conditions = { files: this.#dataOf(owner), timeLimitMilliseconds };
      this.#judges.set(exercise, new Judge(solutionRuntime, exercise, conditions));
    }
    return this.#judges.get(exercise)!;
  }
}

function questionsOf(owner: Lesson): Question[] {
  const questions: Question[] = [];
  for (const [sdk, { exercises }] of viewsOf(owner)) {
    for (const [index, exercise] of exercises.entries()) {
      questions[index] ??= { lesson: owner.id, exercise: index + 1, owner, versions: new Map() };
      if (exercise.solution) questions[index].versions.set(sdk, exercise);
    }
  }
  return questions.filter(({ versions }) => versions.size > 0);
}
