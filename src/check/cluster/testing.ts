import type { Sdk } from "../../languages";
import { createNodeRuntime } from "../../runtime/node";
import { tryOnCluster } from "./index";

export const runtime = createNodeRuntime();

/** The verdict, followed by the name and line of the variable if it blames one: "shared-state n:3". */
export async function verdictOf(source: string, language: Sdk): Promise<string> {
  const result = await tryOnCluster(runtime, { source, language }, { shrink: false });
  if (result.verdict === "did-not-run") {
    return `did-not-run: ${result.outcome.problems[0].message}`;
  }
  const variable = result.verdict === "shared-state" ? result.variable : undefined;
  return variable
    ? `${result.verdict} ${variable.name}:${variable.position?.line}`
    : result.verdict;
}
