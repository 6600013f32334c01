import { workerScriptAddresses } from "virtual:runtime-assets";
import { retryable, type Retryable } from "../retryable";
import type { Sandbox } from "../sandbox";
import { downloadText, named } from "./download";
import { Frame } from "./frame";

/** Runs jobs in workers inside one sandboxed frame, and replaces the frame when it dies. */
export function createFrameSandbox(): Sandbox {
  async function open(): Promise<Frame> {
    const opening = new Frame(frame.forget);
    await opening.open(await downloadText(workerScriptAddresses.worker));
    return opening;
  }
  const frame: Retryable<Frame> = retryable(() => named("The sandbox", open()));

  return {
    async warm() {
      await frame.get();
    },
    async start(job, listener) {
      const current = await frame.get();
      // A frame can die between two runs, and only the next run finds out.
      return current
        .start(job, listener)
        .catch(async () => (await frame.get()).start(job, listener));
    },
  };
}
