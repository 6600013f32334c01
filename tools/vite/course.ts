import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Logger, Plugin } from "vite";
import { loadCourse } from "../../src/course/node";
import { isInside } from "../../src/course/node-files";
import { describeProblem } from "../../src/course/problems";
import { serveCourseFile } from "../../src/course/serve";
import { siteFiles } from "../../src/course/site-files";

/** Serves a course compiled in development, and emits it in a build. The tests judge its faults. */
export function course(folder = "lessons"): Plugin {
  let root: string;
  let logger: Logger;

  async function compile(): Promise<Map<string, Uint8Array>> {
    const compiled = await loadCourse(root);
    for (const problem of compiled.problems) logger.warn(`${folder}/${describeProblem(problem)}`);
    return siteFiles(compiled).files;
  }

  return {
    name: "pipeschool:course",

    config() {
      // The studio compiles in a worker, and this package's build for browsers needs a document.
      const entities = "decode-named-character-reference";
      return {
        resolve: { alias: { [entities]: createRequire(import.meta.url).resolve(entities) } },
      };
    },

    configResolved(config) {
      root = resolve(config.root, folder);
      logger = config.logger;
    },

    configureServer(server) {
      let compiling: ReturnType<typeof compile> | undefined;
      server.watcher.add(root).on("all", (_, path) => {
        if (!compiling || !isInside(root, path)) return;
        compiling = undefined;
        server.ws.send({ type: "full-reload" });
      });
      server.middlewares.use((request, response, next) => {
        if (!request.url?.startsWith("/course/")) return next();
        compiling ??= compile();
        compiling.then((files) => serveCourseFile(files, request, response), next);
      });
    },

    async generateBundle() {
      for (const [fileName, source] of await compile()) {
        this.emitFile({ type: "asset", fileName, source });
      }
    },
  };
}
