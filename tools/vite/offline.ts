import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import type { Plugin } from "vite";

const ENTRY = "src/ui/offline/worker/service-worker.ts";

/**
 * Writes `sw.js`, with the list of the app's files. The course's files are not in that list:
 * the worker reads them from the course's index, so it serves any course that it is put beside.
 */
export function offline(): Plugin {
  let root = "";
  let publicDir = "";
  return {
    name: "pipeschool:offline",
    apply: "build",
    enforce: "post",
    configResolved: (config) => void ({ root, publicDir } = config),
    async generateBundle(_options, bundle) {
      const emitted = Object.keys(bundle).filter((file) => !file.startsWith("course/"));
      const { outputFiles } = await build({
        entryPoints: [join(root, ENTRY)],
        bundle: true,
        minify: true,
        write: false,
        define: { APP_FILES: JSON.stringify([...emitted, ...readdirSync(publicDir)].sort()) },
      });

      // A browser takes a worker for new only if its bytes differ, so they follow every file's.
      const digest = createHash("sha256");
      for (const name of Object.keys(bundle).sort()) {
        const file = bundle[name];
        digest.update(file.type === "chunk" ? file.code : file.source);
      }
      const source = `${outputFiles[0].text}// site ${digest.digest("hex").slice(0, 16)}\n`;
      this.emitFile({ type: "asset", fileName: "sw.js", source });
    },
  };
}
