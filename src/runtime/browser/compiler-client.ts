import { compilerBytes } from "virtual:runtime-assets";
import type { Transformed } from "../compile/transform";
import { retryable, type Retryable } from "../retryable";
import type { CompilerReply, CompilerRequest } from "./compiler-worker";
import { named } from "./download";

type Transform = (typescript: string) => Promise<Transformed>;

/** The longest that the worker may say nothing while it is being waited for. */
const SILENCE_MILLISECONDS = 60_000;

/** Compiles with esbuild-wasm in a worker, which is started on first use and again if it breaks. */
export function createTransform(onLoadProgress?: (fraction: number) => void): Transform {
  const compiler: Retryable<Transform> = retryable(() =>
    named("The compiler", startCompiler(compiler.forget, onLoadProgress)),
  );
  return async (typescript) => (await compiler.get())(typescript);
}

function startCompiler(
  onBroken: () => void,
  onLoadProgress?: (fraction: number) => void,
): Promise<Transform> {
  const worker = new Worker(new URL("./compiler-worker.ts", import.meta.url), { type: "module" });
  const waiting = new Map<number, (result: Transformed) => void>();
  let nextId = 0;
  let silence: ReturnType<typeof setTimeout> | undefined;

  return new Promise((resolve, reject) => {
    function giveUp(reason: string): void {
      clearTimeout(silence);
      worker.terminate();
      onBroken();
      reject(new Error(reason));
      // Once esbuild has started, what breaks it is a program that overflows its stack.
      const message = `The compiler gave up on this program (${reason})`;
      const problems = [{ message, hint: "split up what is very long or deeply nested" }];
      waiting.forEach((answer) => answer({ ok: false, problems }));
    }

    function expectReply(expected: boolean): void {
      clearTimeout(silence);
      if (expected) {
        silence = setTimeout(() => giveUp("it took too long"), SILENCE_MILLISECONDS);
      }
    }

    const transform: Transform = (typescript) =>
      new Promise((answer) => {
        const request: CompilerRequest = { id: nextId++, typescript };
        waiting.set(request.id, answer);
        worker.postMessage(request);
        expectReply(true);
      });

    worker.onerror = ({ message }) => giveUp(message || "its script could not be fetched");
    worker.onmessage = ({ data }: MessageEvent<CompilerReply>) => {
      switch (data.type) {
        case "broken":
          return giveUp(data.reason);
        case "loading":
          onLoadProgress?.(Math.min(1, data.bytes / compilerBytes));
          return expectReply(true);
        case "ready":
          resolve(transform);
          return expectReply(false);
        case "result":
          waiting.get(data.id)?.(data.result);
          waiting.delete(data.id);
          return expectReply(waiting.size > 0);
      }
    };
    expectReply(true);
  });
}
