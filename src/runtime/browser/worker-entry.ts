import flavours, { rehearsals } from "virtual:flavours";
import type { Job } from "../job";
import { execute, type WorkerPlatform } from "../worker/execute";
import { Modules } from "../worker/modules";
import { rehearse } from "../worker/rehearse";

declare function importScripts(address: string): void;

/** Check's runs follow one another more closely than this, and would only be held up. */
const IDLE_MILLISECONDS = 150;

const platform: WorkerPlatform = {
  post: self.postMessage.bind(self),
  // Not `eval`: the sandbox inherits the page's policy, which would then have to allow it.
  runScript(script) {
    const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    try {
      importScripts(address);
      return address;
    } finally {
      URL.revokeObjectURL(address);
    }
  },
  onUncaught(listener) {
    addEventListener("error", (event) => {
      event.preventDefault();
      listener(event.error ?? event.message);
    });
    addEventListener("unhandledrejection", (event) => {
      event.preventDefault();
      listener(event.reason);
    });
  },
};

const modules = new Modules(flavours);
const rehearsal = setTimeout(() => rehearse(rehearsals, platform), IDLE_MILLISECONDS);

function start({ data: job }: MessageEvent<Job>): void {
  clearTimeout(rehearsal);
  void execute(job, modules, platform);
}

addEventListener("message", start, { once: true });
platform.post("ready");
