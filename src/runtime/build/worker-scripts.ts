import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { WORKER_SCRIPTS, type WorkerScriptName } from "../job";
import { flavourModules, rehearsalFiles, SOURCE_ROOT } from "./flavour-modules";

/** Bundles a script for the worker: one file, since a sandbox can fetch nothing. */
export async function bundleWorkerScript(
  name: WorkerScriptName,
  platform: "browser" | "node",
): Promise<string> {
  const entry: BuildOptions =
    name === "worker"
      ? { entryPoints: [`runtime/${platform}/worker-entry.ts`], platform }
      : { entryPoints: ["libraries/spark/sql/install.ts"] };
  const { outputFiles } = await build({ ...WORKER_OPTIONS, ...entry, write: false });
  return outputFiles[0].text;
}

/** Puts the scripts beside a bundled CLI, which has no sources to make them from. */
export async function writeWorkerScripts(folder: string): Promise<void> {
  for (const name of WORKER_SCRIPTS) {
    await writeFile(prebuiltScript(folder, name), await bundleWorkerScript(name, "node"));
  }
}

export function loadNodeWorkerScript(name: WorkerScriptName): Promise<string> {
  const prebuilt = prebuiltScript(fileURLToPath(new URL(".", import.meta.url)), name);
  return existsSync(prebuilt) ? readFile(prebuilt, "utf8") : bundleWorkerScript(name, "node");
}

function prebuiltScript(folder: string, name: WorkerScriptName): string {
  return join(folder, `${name}.cjs`);
}

/** esbuild initialises a module that is reached by `require` only when that call is made. */
const flavoursPlugin: Plugin = {
  name: "flavours",
  setup(bundler) {
    bundler.onResolve({ filter: /^virtual:flavours$/ }, ({ path }) => ({
      path,
      namespace: "flavours",
    }));
    bundler.onLoad({ filter: /./, namespace: "flavours" }, () => {
      const loaders = Array.from(
        flavourModules(),
        ([specifier, file]) =>
          `${JSON.stringify(specifier)}: () => require(${JSON.stringify(file)})`,
      );
      const rehearsals = rehearsalFiles().map(
        (file) => `() => require(${JSON.stringify(file)}).default()`,
      );
      const contents = `
        export default { ${loaders.join(", ")} };
        export const rehearsals = [${rehearsals.join(", ")}];`;
      return { contents, resolveDir: SOURCE_ROOT };
    });
  },
};

export const WORKER_OPTIONS: BuildOptions = {
  absWorkingDir: SOURCE_ROOT,
  plugins: [flavoursPlugin],
  bundle: true,
  format: "iife",
  target: "es2023",
  minify: true,
  // Values print and compare by their class's name, and steps are labelled by their function's.
  keepNames: true,
  logLevel: "silent",
};
