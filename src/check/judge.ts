import type { KnownAnswer } from "../course/rules";
import type { Exercise } from "../course/types";
import { isMapped, TARGET } from "../languages";
import type { Observation } from "../model/observation";
import type { Runtime } from "../runtime/types";
import { ANSWER_SEED, Examination, type Failure } from "./examination";
import { explain, shrink } from "./explain/explain";
import { hasEnded, Lab, runnable, type Conditions, type Program } from "./lab";
import { Memory } from "./memory";
import { clusterFault } from "./on-cluster";
import { Yardstick, type TrialFault } from "./yardstick";
import { missingStep, unmetRequirement } from "./requirements";
import { weaknessOfTest } from "./test-strength";
import { faultWithoutSolution, UNCONFIRMED } from "./unconfirmed";
import { breakdown, Halt, type CheckResult, type Mistake } from "./verdict";

const CONSTANT: Mistake = {
  verdict: "different",
  message: "Your results stay the same whatever the input: compute them from it.",
};

export interface JudgeOptions {
  /** Where the answer runs, if not where the lesson's own code does. */
  runtime?: Runtime;
  signal?: AbortSignal;
  /** Stop at the first fault, and do not look for a smaller input that shows it. */
  brief?: boolean;
}

/** What is amiss in the exercise itself. */
export interface Remarks {
  /** Those that are left out. */
  trials: TrialFault[];
  /** Why the solution would fail on a cluster. Answers are then not held to that either. */
  cluster?: Mistake;
  hasResults: boolean;
}

/** The lesson's own code runs in one place, and the answer in another. */
interface Labs {
  own: Lab;
  answer: Lab;
  /** Whether the first fault is enough. */
  brief: boolean;
  shrinks: boolean;
}

interface Ruling {
  result: CheckResult;
  /** Two answers that make the same mistake have the same, as far as both were tried. */
  behaviour: string[];
}

/** Judges the answers to one exercise. It remembers all that it learns from the lesson's code. */
export class Judge {
  readonly #conditions: Conditions;
  readonly #remembered = new Memory();

  /** More `rounds` of trials take longer, and find rarer mistakes. */
  constructor(
    private readonly runtime: Runtime,
    private readonly exercise: Exercise,
    conditions: Conditions = {},
    private readonly rounds = 1,
  ) {
    this.#conditions = { args: (exercise.starter ?? exercise.solution)?.args, ...conditions };
  }

  async judge(
    answer: Program,
    { runtime = this.runtime, signal, brief = false }: JudgeOptions = {},
  ): Promise<CheckResult> {
    const [own, lab] = [this.runtime, runtime].map(
      (each) => new Lab(each, this.#conditions, signal),
    );
    try {
      return await this.#judge(answer, { own, answer: lab, brief, shrinks: !brief });
    } catch (error) {
      if (error instanceof Halt) return error.result;
      throw error;
    }
  }

  /** For the author. Ask once the solution has passed as an answer. */
  async remarks(): Promise<Remarks> {
    const { faults, given, cases } = await this.#yardstick(new Lab(this.runtime, this.#conditions));
    return {
      trials: faults,
      cluster: await this.#remembered.recall<Mistake | undefined>("cluster"),
      hasResults: [given, ...cases].some(({ expected }) => expected.length > 0),
    };
  }

  async #judge(answer: Program, labs: Labs): Promise<CheckResult> {
    const { solution, rules } = this.exercise;
    const [given, yardstick] = await Promise.all([
      labs.answer.survey(answer, ANSWER_SEED),
      solution && this.#yardstick(labs.own),
    ]);
    if (!hasEnded(given)) return breakdown("answer", given.outcome);
    if (!yardstick) {
      return (
        faultWithoutSolution(this.exercise, given) ??
        (await clusterFault(answer, labs.answer, labs.shrinks)) ??
        UNCONFIRMED
      );
    }

    const { result, behaviour } = await this.#rule(yardstick, answer, given, labs);
    if (result.verdict === "passed") return result;
    for (const other of rules.also ?? []) {
      const second = await this.#rule(await this.#yardstick(labs.own, other), answer, given, {
        ...labs,
        brief: true,
        shrinks: false,
      });
      if (second.result.verdict === "passed") return second.result;
    }
    const message = await this.#knownMessage(behaviour, yardstick, labs.own);
    return message ? { ...result, message } : result;
  }

  async #rule(
    yardstick: Yardstick,
    answer: Program,
    given: Observation,
    labs: Labs,
  ): Promise<Ruling> {
    const { solution, rules } = this.exercise;
    const marksFloats = isMapped(solution!.language) && !solution!.equivalent?.handWritten;
    const examination = new Examination(yardstick, answer, given, labs.answer, marksFloats);
    const ruling = (result: CheckResult, kind = result.message): Ruling => ({
      result,
      behaviour: [kind],
    });

    const failure = await this.#firstFailure(examination, labs);
    // Results that change from run to run are better explained by their cause than by one of them.
    const unsteady = failure && labs.brief ? undefined : await this.#clusterFault(answer, labs);
    if (unsteady) return ruling(unsteady);
    if (failure) {
      const shown = labs.shrinks ? await shrink(failure, examination, labs.own) : failure;
      return { result: explain(examination, shown), behaviour: examination.behaviour };
    }
    if (examination.isConstant) return ruling(CONSTANT);

    const lacking = unmetRequirement(rules.require, examination.flow, yardstick.flow);
    if (lacking) return ruling(missingStep(lacking));
    const results = yardstick.given.expected.length;
    const weakness =
      rules.require?.includes("assertion") &&
      (await weaknessOfTest(answer, examination.flow, results, labs.answer));
    if (weakness) return ruling(weakness);

    const count = yardstick.cases.length + 1;
    const inputs = count === 1 ? "the given input" : `${count} inputs`;
    return ruling({
      verdict: "passed",
      message: `Your pipeline is right on ${inputs}, and on a simulated cluster.`,
    });
  }

  /** The smallest failure that cannot be put down to a tie. */
  async #firstFailure(examination: Examination, labs: Labs): Promise<Failure | undefined> {
    const { yardstick, failures, given, asWritten } = examination;
    if (!given.ranPipeline && yardstick.given.run.ranPipeline) {
      failures[0] ??= { tried: yardstick.given, difference: asWritten };
    }
    const isFed = given.ranPipeline && examination.feeder.missing.length === 0;
    if (failures.length > 0 && (labs.brief || !isFed)) return failures[0];

    await examination.tryAll();
    const failsAsGiven = failures[0]?.tried.trial.origin === "given";
    // What is wrong on the learner's own input is what to show, in small.
    const alike = failures.filter(({ outcome }) => !failsAsGiven || !outcome);
    for (const failure of examination.bySize(alike)) {
      if (failsAsGiven || (await yardstick.isSteady(failure.tried, labs.own))) return failure;
    }
    return undefined;
  }

  /** An exercise whose own solution would fail on a cluster cannot ask more of an answer. */
  async #clusterFault(answer: Program, labs: Labs): Promise<Mistake | undefined> {
    if (answer.bypassed) return undefined;
    const fault = await clusterFault(answer, labs.answer, labs.shrinks);
    const solution = runnable(this.exercise.solution!);
    const isShared =
      fault &&
      (await this.#remembered.once("cluster", labs.own, () =>
        clusterFault(solution, labs.own, false),
      ));
    return isShared ? undefined : fault;
  }

  /** What the author says to a wrong answer that behaves just as this one does. */
  async #knownMessage(
    behaviour: string[],
    yardstick: Yardstick,
    own: Lab,
  ): Promise<string | undefined> {
    const labs = { own, answer: own, brief: false, shrinks: false };
    for (const known of this.exercise.rules.wrong ?? []) {
      const theirs = await this.#remembered.once(known, own, async () => {
        const program = programOf(known);
        const given = await own.survey(program, ANSWER_SEED);
        return hasEnded(given) ? (await this.#rule(yardstick, program, given, labs)).behaviour : [];
      });
      if (theirs.length > 0 && behaviour.every((each, place) => each === theirs[place]))
        return known.message;
    }
    return undefined;
  }

  #yardstick(lab: Lab, other?: KnownAnswer): Promise<Yardstick> {
    const { starter, solution, rules } = this.exercise;
    const brief = {
      solution: other ? programOf(other) : runnable(solution!),
      starter: starter && !starter.noEquivalent ? runnable(starter) : undefined,
      rules,
      rounds: this.rounds,
    };
    return this.#remembered.once(other ?? "yardstick", lab, () => Yardstick.of(brief, lab));
  }
}

function programOf({ source, language, typescript }: KnownAnswer): Program {
  return typescript === undefined ? { source, language } : { source: typescript, language: TARGET };
}
