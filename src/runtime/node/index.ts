import { transform } from "esbuild";
import type { Mapper } from "../../languages/mapper";
import { loadNodeWorkerScript } from "../build/worker-scripts";
import { transformWith } from "../compile/transform";
import { createRuntime } from "../create-runtime";
import { retryable } from "../retryable";
import type { Runtime } from "../types";
import { ThreadSandbox } from "./thread-sandbox";

export interface NodeRuntimeOptions {
  /** The heap that one run may use. */
  memoryMegabytes?: number;
}

const workerScript = retryable(() => loadNodeWorkerScript("worker"));
const sqlParserScript = retryable(() => loadNodeWorkerScript("sql-parser"));
const loadMapper = async (): Promise<Mapper> => (await import("../../languages/node")).nodeMapper;

/** Runs programs in worker threads, with the caller's rights. It needs no closing. */
export function createNodeRuntime({ memoryMegabytes = 2048 }: NodeRuntimeOptions = {}): Runtime {
  return createRuntime({
    transform: (typescript) => transformWith(transform, typescript),
    mapper: {
      map: async (source, language) => (await loadMapper()).map(source, language),
    },
    sandbox: new ThreadSandbox(workerScript.get, memoryMegabytes),
    sqlParserScript: sqlParserScript.get,
  });
}
