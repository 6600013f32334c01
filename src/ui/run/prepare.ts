import type { DataFile } from "../../course/types";
import type { Sdk } from "../../languages";
import type { ClusterPlan } from "../../model/cluster";
import type { RunRequest, Runtime } from "../../runtime/types";
import { readableFiles } from "../files/own-files";
import { timeLimit } from "./time-limit";
import { warmRuntime } from "./runtime";

/** Code to run, and where it came from. */
export interface RunnableProgram {
  source: string;
  language: Sdk;
  /** Set for a lesson's snippet: see `RunRequest.snippet`. */
  snippet?: Sdk;
  args?: string[];
  data: DataFile[];
  /** Set to run it on the simulated cluster. */
  cluster?: ClusterPlan;
  /** Brings this code into the editor, so that a line of it can be shown. */
  show(): void;
}

export interface Prepared {
  runtime: Runtime;
  request: Omit<RunRequest, "seed">;
}

/** Waits for all that a run of this program needs. Rejects if some of it cannot be loaded. */
export async function prepare(program: RunnableProgram): Promise<Prepared> {
  const { source, language, snippet, args, data, cluster } = program;
  const [runtime, files] = await Promise.all([warmRuntime(language), readableFiles(data)]);
  return {
    runtime,
    request: {
      source,
      language,
      snippet,
      args,
      files,
      cluster,
      timeLimitMilliseconds: timeLimit.get(),
    },
  };
}
