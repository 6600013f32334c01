import { rm } from "node:fs/promises";
import { build } from "esbuild";
import { writeWorkerScripts } from "../../src/runtime/build/worker-scripts";

const OUT = "dist-cli";

await rm(OUT, { recursive: true, force: true });
await build({
  entryPoints: ["src/cli/main.ts"],
  outdir: OUT,
  bundle: true,
  // Each language's mapper loads only when it is needed.
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
});
await writeWorkerScripts(OUT);
