import { pathToFileURL } from "node:url";
import type { Plugin } from "vite";
import { generateDeclarations } from "./declarations";

const MODULE_ID = "virtual:declarations";

/** Monaco's helper for workers imports every feature of the editor, and needs none of them. */
const WORKER_HELPER = /monaco-editor\/esm\/vs\/internal\/common\/workers\.js$/;
const BARE_IMPORT = /^import '.*';$/gm;

/** These name Monaco's stock workers, which would be built beside ours and never used. */
const WORKER_STARTERS = /monaco-editor\/esm\/vs\/.*\/(workerManager|editorWorkerService)\.js$/;
const WORKER_ADDRESS = /new URL\('[^']+', import\.meta\.url\)/g;

/** Most of the type checker's library describes a web page, which a program cannot reach. */
const TYPE_LIBRARY = /monaco-editor\/esm\/vs\/languages\/features\/typescript\/lib\/lib\.js$/;
const LANGUAGE_LIBRARY = /^lib\.(es5|es20|decorators)/;

/** Gives the editor its declarations, and trims Monaco. Workers need it as well as the page. */
export function editorPlugin(): Plugin {
  return {
    name: "pipeschool-editor",

    resolveId: (id) => (id === MODULE_ID ? `\0${id}` : undefined),

    async load(id) {
      if (id === `\0${MODULE_ID}`) {
        return `export default ${JSON.stringify(generateDeclarations())};`;
      }
      if (TYPE_LIBRARY.test(id)) {
        const { libFileMap } = (await import(pathToFileURL(id).href)) as { libFileMap: object };
        const kept = Object.entries(libFileMap).filter(([name]) => LANGUAGE_LIBRARY.test(name));
        return `export const libFileMap = ${JSON.stringify(Object.fromEntries(kept))};`;
      }
      return undefined;
    },

    transform: {
      filter: { id: [WORKER_HELPER, WORKER_STARTERS] },
      handler: (code, id) =>
        WORKER_HELPER.test(id)
          ? code.replace(BARE_IMPORT, "")
          : code.replace(WORKER_ADDRESS, "undefined"),
    },
  };
}
