import { workerScriptAddresses } from "virtual:runtime-assets";
import { createRuntime } from "../create-runtime";
import { retryable } from "../retryable";
import type { Runtime } from "../types";
import { createTransform } from "./compiler-client";
import { downloadText, named } from "./download";
import { createFrameSandbox } from "./frame-sandbox";
import { workerMapper } from "./mapper-client";

export interface BrowserRuntimeOptions {
  /** How much of the compiler has arrived, from 0 to 1. It is by far the largest download. */
  onLoadProgress?(fraction: number): void;
}

/** Runs programs in a sandbox that has no network and cannot reach the page. A page needs one. */
export function createBrowserRuntime({ onLoadProgress }: BrowserRuntimeOptions = {}): Runtime {
  const sqlParser = retryable(() =>
    named("The SQL parser", downloadText(workerScriptAddresses["sql-parser"])),
  );
  return createRuntime({
    transform: createTransform(onLoadProgress),
    mapper: workerMapper,
    sandbox: createFrameSandbox(),
    sqlParserScript: sqlParser.get,
  });
}
