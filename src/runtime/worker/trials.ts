import type { RunEvent } from "../../model/events";
import type { TrialRun } from "../../model/observation";
import { Probe } from "../../runner/probe/probe";
import type { Session, SessionOptions } from "../../runner/session";
import { clip } from "../messages/event-budget";
import type { Job } from "../job";

export interface Stage {
  /** Starts a session like the job's own, but for these options. */
  start(options: Partial<SessionOptions>): Session;
  /** Runs the program from its first line, with fresh variables. */
  play(): Promise<void>;
  /** Waits for the program's timers and promises. */
  drain(): Promise<void>;
  emit(event: RunEvent): void;
}

/** Runs the program once for each of Check's trials. One that fails does not stop the others. */
export async function runTrials(trials: TrialRun[], job: Job, stage: Stage): Promise<void> {
  for (const trial of trials) {
    const probe = new Probe(trial);
    const session = stage.start({
      seed: trial.seed,
      files: { ...job.files, ...trial.files },
      args: trial.args ?? job.args,
      probe,
      emit(event) {
        probe.hear(event);
        // The console's limits then apply, and tell the host of a flood that never ends.
        if (probe.isFlooded && event.type === "output") stage.emit(event);
      },
    });
    try {
      await stage.play();
      // Waiting takes longer than most trials do, and few programs need it.
      if (trial.asserts || !probe.ranPipeline) await stage.drain();
      session.finish();
      stage.emit({ type: "observation", observation: probe.finish() });
    } catch (error) {
      const problem = session.describe(error);
      const observation = probe.finish({ ...problem, message: clip(problem.message) });
      stage.emit({ type: "observation", observation });
    }
  }
}
