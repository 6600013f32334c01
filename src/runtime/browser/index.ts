import { workerScriptAddresses } from "virtual:runtime-assets";
import type { Mapper } from "../../mapper/mapper";
import type { MappedLanguage } from "../../mapper/types";
import { createRuntime } from "../create-runtime";
import { retryable, withDeadline } from "../retryable";
import type { Runtime } from "../types";
import { createTransform } from "./compiler-client";
import { downloadText, named } from "./download";
import { createFrameSandbox } from "./frame-sandbox";

export interface BrowserRuntimeOptions {
  /** How much of the compiler has arrived, from 0 to 1. It is by far the largest download. */
  onLoadProgress?(fraction: number): void;
}

const MAPPER_MILLISECONDS = 90_000;

/** Runs programs in a sandbox that has no network and cannot reach the page. A page needs one. */
export function createBrowserRuntime({ onLoadProgress }: BrowserRuntimeOptions = {}): Runtime {
  const sqlParser = retryable(() =>
    named("The SQL parser", downloadText(workerScriptAddresses["sql-parser"])),
  );
  return createRuntime({
    transform: createTransform(onLoadProgress),
    mapper: (language) =>
      named("The mapper", withDeadline(loadMapper(language), MAPPER_MILLISECONDS)),
    sandbox: createFrameSandbox(),
    sqlParserScript: sqlParser.get,
  });
}

async function loadMapper(language: MappedLanguage): Promise<Mapper> {
  const { browserMapper } = await import("../../mapper/browser");
  await browserMapper.warm(language);
  return browserMapper;
}
