import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import type { Plugin } from "vite";
import { WORKER_SCRIPTS, type WorkerScriptName } from "../../src/runtime/job";
import { SOURCE_ROOT } from "../../src/runtime/build/flavour-modules";
import { bundleWorkerScript } from "../../src/runtime/build/worker-scripts";

const MODULE_ID = "virtual:runtime-assets";
const DEVELOPMENT_PATH = "/@runtime";

/** Builds the sandbox's scripts, and tells the browser's runtime where they are. */
export function runtimePlugin(): Plugin {
  return {
    name: "pipeschool-runtime",

    resolveId: (id) => (id === MODULE_ID ? `\0${id}` : undefined),

    async load(id) {
      if (id !== `\0${MODULE_ID}`) {
        return undefined;
      }
      const address = async (name: WorkerScriptName): Promise<string> => {
        if (this.environment.mode !== "build") {
          return JSON.stringify(`${DEVELOPMENT_PATH}/${name}`);
        }
        const source = await bundleWorkerScript(name, "browser");
        const file = this.emitFile({ type: "asset", name: `sandbox-${name}.js`, source });
        return `import.meta.ROLLUP_FILE_URL_${file}`;
      };
      const addresses = WORKER_SCRIPTS.map(async (name) => `"${name}": ${await address(name)}`);
      const wasm = createRequire(import.meta.url).resolve("esbuild-wasm/esbuild.wasm");
      return `
        export const workerScriptAddresses = { ${(await Promise.all(addresses)).join(", ")} };
        export const frameScript = ${JSON.stringify(frameScript())};
        export const compilerBytes = ${statSync(wasm).size};`;
    },

    configureServer({ middlewares }) {
      for (const name of WORKER_SCRIPTS) {
        middlewares.use(`${DEVELOPMENT_PATH}/${name}`, (_request, response, fail) => {
          bundleWorkerScript(name, "browser").then((script) => response.end(script), fail);
        });
      }
    },
  };
}

/** What the page's `script-src` must list, because the sandbox's frame inherits that policy. */
export function sandboxScriptHash(): string {
  return `'sha256-${createHash("sha256").update(frameScript()).digest("base64")}'`;
}

function frameScript(): string {
  const { outputFiles } = buildSync({
    entryPoints: ["runtime/browser/frame-entry.ts"],
    absWorkingDir: SOURCE_ROOT,
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}
