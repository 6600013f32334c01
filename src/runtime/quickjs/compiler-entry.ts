// The thread of the mappers and the compiler. The compiler is the page's, in WebAssembly: native
// esbuild is a process, whose memory nothing here could bound.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { initialize, transform } from "esbuild-wasm/lib/browser.js";
import { UNEXPECTED_FAILURE } from "../../languages/mapper";
import { nodeMapper } from "../../languages/node";
import { instrument } from "../compile/instrument";
import { transformWith } from "../compile/transform";
import { reasonOf } from "../retryable";
import { lowerAsync } from "./lower-async";
import type { CompilerReport, CompilerRequest } from "./protocol";

const port = parentPort!;
const report = (message: CompilerReport): void => port.postMessage(message);
const loadedLanguages = new Set<string>();

async function work(request: CompilerRequest): Promise<unknown> {
  if (request.task === "map" && !loadedLanguages.has(request.language)) {
    await nodeMapper.map("", request.language);
    loadedLanguages.add(request.language);
  }
  report("working");
  switch (request.task) {
    case "transform":
      return transformWith(transform, request.typescript);
    case "instrument":
      return instrument(request.program);
    case "lowerAsync":
      return lowerAsync(transform, request.program);
    case "map": {
      const result = await nodeMapper.map(request.source, request.language);
      // A parser that has failed may be left damaged, and the next program is someone else's.
      const failure = result.ok ? undefined : result.problems[0]?.message;
      if (failure?.startsWith(UNEXPECTED_FAILURE)) throw new Error(failure);
      return result;
    }
  }
}

async function start(): Promise<void> {
  // esbuild's browser build looks for `self`, and Go prints its stack when it gives up.
  Object.assign(globalThis, { self: globalThis });
  console.log = console.warn = console.error = () => {};

  const wasm = readFileSync(createRequire(import.meta.url).resolve("esbuild-wasm/esbuild.wasm"));
  await initialize({ wasmModule: await WebAssembly.compile(wasm), worker: false });
  port.on("message", (request: CompilerRequest) =>
    work(request).then(
      (result) => report({ result }),
      (error: unknown) => report({ broken: reasonOf(error) }),
    ),
  );
  port.postMessage("ready");
}

void start();
