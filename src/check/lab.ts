import type { Program as LessonProgram } from "../course/types";
import { TARGET } from "../languages";
import type { Observation, TrialRun } from "../model/observation";
import { runToEnd } from "../runtime/run-to-end";
import type { RunOutcome, RunRequest, Runtime } from "../runtime/types";
import type { Feeder } from "./inputs/feeder";
import type { Trial } from "./inputs/input";
import { Halt, STOPPED } from "./verdict";

export type Program = Pick<RunRequest, "source" | "language"> & Pick<TrialRun, "bypassed">;

export type Conditions = Pick<RunRequest, "files" | "args" | "timeLimitMilliseconds">;

/** A run that reached its end, or else how it ended. */
export type Attempt = Observation | { outcome: RunOutcome; usedDefault?: boolean };

const TOO_MUCH = {
  message: "The program put out more than Check can compare",
  hint: "print only the results",
};

/** In TypeScript if it has that, so that the lesson's own code needs no mapper. */
export function runnable({ text, language, equivalent }: LessonProgram): Program {
  return equivalent ? { source: equivalent.text, language: TARGET } : { source: text, language };
}

export function hasEnded(attempt: Attempt | undefined): attempt is Observation {
  return attempt !== undefined && !("outcome" in attempt);
}

/** Where programs are tried. Each call has a sandbox of its own, for one program. */
export class Lab {
  constructor(
    readonly runtime: Runtime,
    readonly conditions: Conditions,
    readonly signal?: AbortSignal,
  ) {}

  /** If the sandbox breaks off in one run, the runs after it are left out. */
  async observe({ bypassed, ...program }: Program, runs: TrialRun[]): Promise<Attempt[]> {
    if (runs.length === 0) return [];
    const trials = runs.map((run) => ({ ...run, bypassed }));
    const request = { ...this.conditions, ...program, seed: 0, trials };
    const { outcome, events } = await runToEnd(this.runtime, request, this.signal);
    if (outcome.status === "stopped") throw new Halt(STOPPED);

    const observations = events.flatMap((event) =>
      event.type === "observation" ? event.observation : [],
    );
    const failed = (problems: RunOutcome["problems"], usedDefault = false): Attempt => ({
      outcome: { ...outcome, status: "failed", problems },
      usedDefault,
    });
    if (outcome.status === "finished" && observations.length !== runs.length) {
      return [failed([TOO_MUCH])];
    }
    const attempts = observations.map((run) =>
      run.failure ? failed([run.failure], run.usedDefault) : run,
    );
    // What breaks off after the last observation still belongs to the last run.
    return outcome.status === "finished"
      ? attempts
      : [...attempts.slice(0, runs.length - 1), { outcome }];
  }

  /** As it was written, with its assertions. */
  async survey(program: Program, seed: number): Promise<Attempt> {
    const [attempt] = await this.observe(program, [
      { seed, asserts: true, surveys: true, keepsEnds: true },
    ]);
    return attempt;
  }

  /** Gives nothing for a trial that was not reached, or that changes a setting which the program lacks. */
  async try(
    program: Program,
    feeder: Feeder,
    trials: Trial[],
    options: TrialRun,
  ): Promise<(Attempt | undefined)[]> {
    const attempts = new Map<number, Attempt>();
    for (const setting of new Set(trials.map((trial) => trial.setting))) {
      if (setting && !program.source.includes(setting.from)) continue;
      const source = setting ? program.source.split(setting.from).join(setting.to) : program.source;
      const places = trials.flatMap((trial, place) => (trial.setting === setting ? place : []));
      const runs = places.map((place) => ({
        ...options,
        ...feeder.runOf(trials[place], options.seed + place),
      }));
      const made = await this.observe({ ...program, source }, runs);
      made.forEach((attempt, index) => attempts.set(places[index], attempt));
    }
    return trials.map((_, place) => attempts.get(place));
  }
}
