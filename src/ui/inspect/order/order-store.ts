import { create } from "zustand";
import { doesOrderMatter } from "../../../check/order";
import { messageOf } from "../../loading/resource";
import { prepare, type RunnableProgram } from "../../run/prepare";
import { announce } from "../../widgets/announcer";
import { type Finding, headlineOf } from "./headline";

interface OrderState {
  /** The code that was tried, or is being tried. */
  program?: RunnableProgram;
  /** The file that it was in. */
  path?: string;
  /** Set while the runs go on. */
  trial?: AbortController;
  runsDone: number;
  result?: Finding;
  /** Why it could not start. */
  failure?: string;
}

export const useOrder = create<OrderState>(() => ({ runsDone: 0 }));

export async function tryOrders(program: RunnableProgram, path: string): Promise<void> {
  cancelTrial();
  const trial = new AbortController();
  const { signal } = trial;
  const update = (change: Partial<OrderState>): void => {
    if (!signal.aborted) useOrder.setState(change);
  };
  update({ program, path, trial });
  try {
    const { runtime, request } = await prepare(program);
    const onProgress = (runsDone: number): void => update({ runsDone });
    const result = await doesOrderMatter(runtime, request, { signal, onProgress });
    if (result.verdict === "stopped") return;
    update({ result, trial: undefined });
    announce(headlineOf(result));
  } catch (error) {
    update({ failure: messageOf(error), trial: undefined });
  }
}

export function cancelTrial(): void {
  useOrder.getState().trial?.abort();
  useOrder.setState({ runsDone: 0 }, true);
}
