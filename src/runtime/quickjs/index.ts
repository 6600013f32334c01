import { loadNodeWorkerScript } from "../build/worker-scripts";
import { createRuntime } from "../create-runtime";
import { retryable } from "../retryable";
import type { Runtime } from "../types";
import { CompilerClient } from "./compiler-client";
import { QuickJsSandbox } from "./sandbox";

export interface QuickJsRuntimeOptions {
  /** All that one run may use, the engine and the flavours included. At least 32. */
  memoryMegabytes?: number;
  /** Runtimes may share one, since it is slow to start. */
  compiler?: CompilerClient;
}

const sqlParserScript = retryable(() => loadNodeWorkerScript("sql-parser"));

/**
 * Runs programs with no rights at all, in QuickJS compiled to WebAssembly. Runs take turns, and a
 * run's time counts from its turn. It needs no closing.
 */
export function createQuickJsRuntime({
  memoryMegabytes = 256,
  compiler = new CompilerClient(),
}: QuickJsRuntimeOptions = {}): Runtime {
  return createRuntime({
    transform: compiler.transform,
    mapper: compiler,
    instrument: compiler.instrument,
    sandbox: new QuickJsSandbox(memoryMegabytes, compiler.lowerAsync),
    sqlParserScript: sqlParserScript.get,
  });
}
