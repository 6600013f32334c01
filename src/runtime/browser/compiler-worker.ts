// esbuild's own thread. It outlives every run, so Stop never costs a second start-up.

import { initialize, transform } from "esbuild-wasm/esm/browser";
import wasmAddress from "esbuild-wasm/esbuild.wasm?url";
import { transformWith, type Transformed } from "../compile/transform";
import { reasonOf } from "../retryable";
import { download } from "./download";

export interface CompilerRequest {
  id: number;
  typescript: string;
}

export type CompilerReply =
  | { type: "loading"; bytes: number }
  | { type: "ready" }
  | { type: "broken"; reason: string }
  | { type: "result"; id: number; result: Transformed };

const reply = (message: CompilerReply): void => postMessage(message);
const reportBroken = (error: unknown): void => reply({ type: "broken", reason: reasonOf(error) });

async function start(): Promise<void> {
  const wasm = await download(wasmAddress, (bytes) => reply({ type: "loading", bytes }));
  const wasmModule = await WebAssembly.compile(await wasm.arrayBuffer());
  await initialize({ wasmModule, worker: false });
  reply({ type: "ready" });
}

addEventListener("message", ({ data: { id, typescript } }: MessageEvent<CompilerRequest>) => {
  transformWith(transform, typescript).then(
    (result) => reply({ type: "result", id, result }),
    reportBroken,
  );
});
addEventListener("unhandledrejection", ({ reason }) => reportBroken(reason));
start().catch(reportBroken);
