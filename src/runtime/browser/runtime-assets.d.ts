/** Made by `build/vite-plugin.ts`. */
declare module "virtual:runtime-assets" {
  export const workerScriptAddresses: Record<import("../job").WorkerScriptName, string>;
  /** The bundle of `frame-entry.ts`. */
  export const frameScript: string;
  /** The size of esbuild.wasm. */
  export const compilerBytes: number;
}
