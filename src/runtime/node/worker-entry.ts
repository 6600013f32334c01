import { runInThisContext } from "node:vm";
import { parentPort } from "node:worker_threads";
import flavours from "virtual:flavours";
import type { Job } from "../job";
import { execute } from "../worker/execute";
import { Modules } from "../worker/modules";

const port = parentPort!;
let scriptCount = 0;

// The listener stays, so that a program waiting on a promise waits here too, as it does in a page.
port.on("message", (job: Job) => {
  void execute(job, new Modules(flavours), {
    post: (message) => port.postMessage(message),
    runScript(script) {
      const filename = `pipeschool-script-${++scriptCount}.js`;
      runInThisContext(script, { filename });
      return filename;
    },
    onUncaught(listener) {
      process.on("uncaughtException", listener).on("unhandledRejection", listener);
    },
  });
});
