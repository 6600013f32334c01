import { tryOnCluster } from "./cluster";
import type { Lab, Program } from "./lab";
import { breakdown, Halt, STOPPED, type Mistake } from "./verdict";

/** Tells if a program needs shared state or an order, which a cluster does not give it. */
export async function clusterFault(
  { source, language }: Program,
  { runtime, conditions, signal }: Lab,
  shrink: boolean,
): Promise<Mistake | undefined> {
  const request = { ...conditions, source, language };
  const result = await tryOnCluster(runtime, request, { signal, shrink });
  switch (result.verdict) {
    case "steady":
    case "random":
      return undefined;
    case "stopped":
      throw new Halt(STOPPED);
    case "did-not-run":
      throw new Halt(breakdown("answer", result.outcome));
    default: {
      const { message, hint, step } = result;
      const runs = result.runs.map(({ title, lines, failure }) => ({
        title,
        lines: failure ? [failure.message] : lines,
      }));
      return { verdict: "different", message, hint, position: step?.position, runs };
    }
  }
}
