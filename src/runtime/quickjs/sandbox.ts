import type { Worker } from "node:worker_threads";
import { loadQuickJsScript } from "../build/quickjs-scripts";
import type { CompiledProgram, Job } from "../job";
import { retryable } from "../retryable";
import type { Sandbox, SandboxExit, SandboxListener } from "../sandbox";
import type { EngineReport, EngineSettings } from "./protocol";
import { startThread, turns } from "./thread";

/** QuickJS counts only its own stack. The thread's must be so deep that it never runs out first. */
const THREAD_LIMITS = { stackSizeMb: 256, maxOldGenerationSizeMb: 1024 };

/** A run that has reported its end is about to stop, and a new thread would cost far more. */
const GRACE_MILLISECONDS = 250;

/** Runs jobs in QuickJS, in a thread that is ended if a job does not end, and else is used again. */
export class QuickJsSandbox implements Sandbox {
  readonly #turn = turns();
  readonly #thread = retryable(async () => {
    const settings: EngineSettings = {
      guestScript: await loadQuickJsScript("guest"),
      memoryMegabytes: this.memoryMegabytes,
    };
    return startThread("engine", THREAD_LIMITS, settings);
  });

  constructor(
    private readonly memoryMegabytes: number,
    private readonly prepare: (program: CompiledProgram) => Promise<CompiledProgram>,
  ) {}

  async warm(): Promise<void> {
    await this.#thread.get();
  }

  async start(job: Job, listener: SandboxListener): Promise<() => void> {
    const json = JSON.stringify({ ...job, program: await this.prepare(job.program) });
    const endTurn = await this.#turn();
    try {
      const worker = await this.#thread.get();
      worker.postMessage(json);
      return this.#watch(worker, listener, endTurn);
    } catch (error) {
      endTurn();
      throw error;
    }
  }

  #watch(worker: Worker, listener: SandboxListener, endTurn: () => void): () => void {
    const batch: string[] = [];
    let grace: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;

    const flush = (): void => listener.onMessages(batch.splice(0));
    const finish = (exit: SandboxExit): void => {
      isOver = true;
      clearTimeout(grace);
      worker.off("message", onReport).off("error", onError).unref();
      endTurn();
      flush();
      listener.onExit(exit);
    };
    const discard = (exit: SandboxExit): void => {
      this.#thread.forget();
      void worker.terminate();
      finish(exit);
    };
    const onReport = (report: EngineReport): void => {
      if (typeof report === "string") {
        if (batch.push(report) === 1) setImmediate(flush);
      } else if ("exit" in report) {
        discard(report.exit);
      } else {
        finish({ reason: "crashed", detail: "the program did not say how it ended" });
      }
    };
    const onError = ({ code, message }: NodeJS.ErrnoException): void =>
      discard(
        code === "ERR_WORKER_OUT_OF_MEMORY"
          ? { reason: "out-of-memory" }
          : { reason: "crashed", detail: message },
      );

    worker.on("message", onReport).on("error", onError).ref();
    return () => {
      if (!isOver) grace ??= setTimeout(discard, GRACE_MILLISECONDS, { reason: "killed" });
    };
  }
}
