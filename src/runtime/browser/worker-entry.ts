import flavours from "virtual:flavours";
import type { Job } from "../job";
import { execute, type WorkerPlatform } from "../worker/execute";
import { Modules } from "../worker/modules";

declare function importScripts(address: string): void;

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

addEventListener(
  "message",
  ({ data }: MessageEvent<Job>) => void execute(data, new Modules(flavours), platform),
  { once: true },
);
platform.post("ready");
