import { Worker, type ResourceLimits } from "node:worker_threads";
import { loadQuickJsScript, type QuickJsScriptName } from "../build/quickjs-scripts";

/** A script is text, with no folder of its own, so it finds packages from that of this file. */
const LAUNCHER = `
  const { script, address } = require("node:worker_threads").workerData;
  const load = require("node:module").createRequire(address);
  new Function("require", "importMetaUrl", script)(load, address);`;

/** Starts one of this host's own threads. It keeps the process alive only after `ref`. */
export async function startThread(
  name: QuickJsScriptName,
  resourceLimits: ResourceLimits,
  settings?: object,
): Promise<Worker> {
  const worker = new Worker(LAUNCHER, {
    eval: true,
    workerData: { script: await loadQuickJsScript(name), address: import.meta.url, settings },
    execArgv: [],
    env: {},
    resourceLimits,
  });
  // Each thread's first message says that it is ready.
  await new Promise((resolve, reject) => {
    worker.once("message", resolve).on("error", reject);
    worker.once("exit", () => reject(new Error(`The thread of the ${name} did not start`)));
  });
  worker.unref();
  return worker;
}

/** Gives each caller a turn, in order. A turn lasts until its function is called. */
export function turns(): () => Promise<() => void> {
  let last: Promise<void> = Promise.resolve();
  return () =>
    new Promise((begin) => {
      last = last.then(() => new Promise<void>((end) => begin(end)));
    });
}
