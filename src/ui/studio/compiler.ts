import type { Compiled } from "../../course/compile";
import { useOwnFiles } from "../files/own-files";
import type { CompileReply, CompileRequest } from "./compile-worker";

/** Long enough to fetch the parsers on a slow line. */
const PATIENCE_MILLISECONDS = 60_000;

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Compiles a lesson in a worker, so that no text, whoever wrote it, can freeze the page. */
export function compileMarkdown(markdown: string, signal?: AbortSignal): Promise<Compiled> {
  const compiling = queue.then(() => {
    signal?.throwIfAborted();
    return ask({ markdown, dataNames: useOwnFiles.getState().files.map(({ name }) => name) });
  });
  queue = compiling.catch(() => {});
  return compiling;
}

function ask(request: CompileRequest): Promise<Compiled> {
  const asked = (worker ??= new Worker(new URL("./compile-worker.ts", import.meta.url), {
    type: "module",
  }));
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => fail("It took too long. Shorten the lesson."),
      PATIENCE_MILLISECONDS,
    );
    function fail(message: string): void {
      clearTimeout(timer);
      asked.terminate();
      worker = undefined;
      reject(new Error(message));
    }
    asked.onerror = () => fail("The lesson compiler did not load. Check your connection.");
    asked.onmessage = ({ data }: MessageEvent<CompileReply>) => {
      if ("failure" in data) return fail(data.failure);
      clearTimeout(timer);
      resolve(data.compiled);
    };
    asked.postMessage(request);
  });
}
