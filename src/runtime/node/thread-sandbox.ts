import { Script } from "node:vm";
import { Worker } from "node:worker_threads";
import type { Job } from "../job";
import type { Sandbox, SandboxExit, SandboxListener } from "../sandbox";

interface Thread {
  worker: Worker;
  exit: Promise<SandboxExit>;
}

/** Starts a script from V8's code cache, since parsing it anew would be most of a short run. */
const LAUNCHER = `
  const { script, cachedData } = require("node:worker_threads").workerData;
  new (require("node:vm").Script)(script, { cachedData }).runInThisContext();`;

/** Gives each job a worker thread. That bounds its time and memory, but not its rights. */
export class ThreadSandbox implements Sandbox {
  #spare?: Thread;
  #codeCache?: Buffer;

  constructor(
    private readonly script: () => Promise<string>,
    private readonly memoryMegabytes: number,
  ) {}

  async warm(): Promise<void> {
    const script = await this.script();
    this.#spare ??= this.#spawn(script);
  }

  async start(job: Job, listener: SandboxListener): Promise<() => void> {
    const script = await this.script();
    const { worker, exit } = this.#spare ?? this.#spawn(script);
    this.#spare = undefined;

    const batch: unknown[] = [];
    const flush = (): void => listener.onMessages(batch.splice(0));
    worker.on("message", (message: unknown) => {
      if (batch.push(message) === 1) {
        setImmediate(flush);
      }
    });
    void exit.then((reason) => {
      flush();
      listener.onExit(reason);
    });
    worker.ref();
    worker.postMessage(job);
    return () => void worker.terminate();
  }

  #spawn(script: string): Thread {
    this.#codeCache ??= new Script(script).createCachedData();
    const worker = new Worker(LAUNCHER, {
      eval: true,
      workerData: { script, cachedData: this.#codeCache },
      // Loaders given to this process, such as tsx, would only slow the thread's start.
      execArgv: [],
      env: {},
      resourceLimits: { maxOldGenerationSizeMb: this.memoryMegabytes },
    });
    const exit = new Promise<SandboxExit>((resolve) => {
      let ending: SandboxExit = { reason: "crashed", detail: "the program ended its own thread" };
      worker.on("error", (error: NodeJS.ErrnoException) => {
        ending =
          error.code === "ERR_WORKER_OUT_OF_MEMORY"
            ? { reason: "out-of-memory" }
            : { reason: "crashed", detail: error.message };
      });
      worker.on("exit", () => resolve(ending));
    });
    // A thread that waits for a job must not keep the process alive.
    worker.unref();
    return { worker, exit };
  }
}
