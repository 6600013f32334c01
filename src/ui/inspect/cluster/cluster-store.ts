import { create } from "zustand";
import { tryOnCluster } from "../../../check/cluster";
import { messageOf } from "../../loading/resource";
import { prepare, type RunnableProgram } from "../../run/prepare";
import { announce } from "../../widgets/announcer";
import { HEADLINES, type Verdict } from "./headline";

interface ClusterState {
  /** The code that was tried, or is being tried. */
  program?: RunnableProgram;
  /** The file that it was in. */
  path?: string;
  /** Set while the trials go on. */
  search?: AbortController;
  result?: Verdict;
  /** Why they could not start. */
  failure?: string;
}

export const useCluster = create<ClusterState>(() => ({}));

export async function startSearch(program: RunnableProgram, path: string): Promise<void> {
  cancelSearch();
  const search = new AbortController();
  const { signal } = search;
  useCluster.setState({ program, path, search });
  try {
    const { runtime, request } = await prepare(program);
    const result = await tryOnCluster(runtime, request, { signal });
    if (signal.aborted || result.verdict === "stopped") return;
    useCluster.setState({ result, search: undefined });
    announce(HEADLINES[result.verdict]);
  } catch (error) {
    if (!signal.aborted) useCluster.setState({ failure: messageOf(error), search: undefined });
  }
}

export function cancelSearch(): void {
  useCluster.getState().search?.abort();
  useCluster.setState({}, true);
}
