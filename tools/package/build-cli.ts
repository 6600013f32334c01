import { rm } from "node:fs/promises";
import { isBuiltin } from "node:module";
import { build } from "esbuild";
import { dependencies } from "../../package.json";
import { writeQuickJsScripts } from "../../src/runtime/build/quickjs-scripts";
import { writeWorkerScripts } from "../../src/runtime/build/worker-scripts";

const OUT = "dist-cli";

await rm(OUT, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/cli/main.ts"],
  outdir: OUT,
  bundle: true,
  // Each language's mapper loads only when it is needed.
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  metafile: true,
});
await writeWorkerScripts(OUT);
await writeQuickJsScripts(OUT);

// A checkout has the development packages too, so only an installed command would miss one.
for (const { path, external } of Object.values(metafile.outputs).flatMap(
  ({ imports }) => imports,
)) {
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(path) ?? [path];
  if (external && !isBuiltin(path) && !(name in dependencies)) {
    throw new Error(`The command imports ${name}, so package.json must list it in "dependencies"`);
  }
}
