import { setFlagsFromString } from "node:v8";
import type { Mapper } from "../../languages/mapper";
import type { MapResult } from "../../languages/shared/mapper/types";
import type { Transformed } from "../compile/transform";
import type { CompiledProgram } from "../job";
import { retryable } from "../retryable";
import { hasAsyncFunctions } from "./lower-async";
import type { CompilerReport, CompilerRequest } from "./protocol";
import { startThread, turns } from "./thread";

const HEAP_MEGABYTES = 512;

/** 1 GB. esbuild and the parsers grow memories of their own, which only V8 can bound. */
const WASM_MEMORY_LIMIT = "--wasm-max-mem-pages=16384";

/** The program was too much for a tool, which itself had loaded. */
class GaveUp extends Error {}

/**
 * Maps and compiles in a thread of its own, one program at a time. A program that is too much for
 * the mapper or the compiler is refused, and the next gets a new thread.
 */
export class CompilerClient implements Pick<Mapper, "map"> {
  readonly #turn = turns();
  readonly #lowered = new WeakMap<CompiledProgram, Promise<CompiledProgram>>();
  readonly #thread = retryable(() => {
    setFlagsFromString(WASM_MEMORY_LIMIT);
    return startThread("compiler", { maxOldGenerationSizeMb: HEAP_MEGABYTES });
  });

  constructor(private readonly timeLimitMilliseconds = 20_000) {}

  readonly map: Mapper["map"] = (source, language) =>
    this.#ask<MapResult>({ task: "map", source, language }).catch(refusal);

  readonly transform = (typescript: string): Promise<Transformed> =>
    this.#ask<Transformed>({ task: "transform", typescript }).catch(refusal);

  readonly instrument = (program: CompiledProgram): Promise<CompiledProgram> =>
    this.#ask({ task: "instrument", program });

  readonly lowerAsync = async (program: CompiledProgram): Promise<CompiledProgram> => {
    if (hasAsyncFunctions(program) && !this.#lowered.has(program)) {
      this.#lowered.set(program, this.#ask({ task: "lowerAsync", program }));
    }
    return this.#lowered.get(program) ?? program;
  };

  async #ask<Result>(request: CompilerRequest): Promise<Result> {
    const endTurn = await this.#turn();
    try {
      return (await this.#exchange(request)) as Result;
    } finally {
      endTurn();
    }
  }

  async #exchange(request: CompilerRequest): Promise<unknown> {
    const worker = await this.#thread.get();
    let deadline: ReturnType<typeof setTimeout> | undefined;

    return new Promise((resolve, reject) => {
      const release = (): void => {
        clearTimeout(deadline);
        worker.off("message", onReport).off("error", onError).unref();
      };
      const giveUp = (reason: string): void => {
        release();
        this.#thread.forget();
        void worker.terminate();
        reject(deadline ? new GaveUp(reason) : new Error(`The compiler did not load (${reason})`));
      };
      const onError = ({ message }: Error): void => giveUp(message);
      const onReport = (report: CompilerReport): void => {
        if (report === "working") {
          deadline = setTimeout(giveUp, this.timeLimitMilliseconds, "it took too long");
        } else if ("broken" in report) {
          giveUp(report.broken);
        } else {
          release();
          resolve(report.result);
        }
      };
      worker.on("message", onReport).on("error", onError).ref();
      worker.postMessage(request);
    });
  }
}

function refusal(error: unknown): Extract<MapResult, { ok: false }> {
  if (!(error instanceof GaveUp)) throw error;
  const message = `The compiler gave up on this program (${error.message})`;
  const hint = "split up what is very long or deeply nested";
  return {
    ok: false,
    problems: [{ kind: "unsupported", message, hint, position: { line: 1, column: 1 } }],
  };
}
