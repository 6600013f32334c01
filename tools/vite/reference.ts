import type { Plugin } from "vite";
import { equivalents } from "../../src/course/node";
import { entryFiles, readReference } from "../../src/reference/read";
import type { Reference } from "../../src/reference/types";

/** Two modules, so that the table and the search need not load the examples. */
const MODULES = new Map<string, () => Promise<unknown>>([
  ["virtual:reference/entries", async () => readReference().entries],
  ["virtual:reference/examples", mappedExamples],
]);

/** Compiles the reference into the app, where it stays whatever course is put beside it. */
export function referencePlugin(): Plugin {
  return {
    name: "pipeschool:reference",
    resolveId: (id) => (MODULES.has(id) ? `\0${id}` : undefined),
    async load(id) {
      const content = MODULES.get(id.slice(1));
      if (!content) return undefined;
      for (const { path } of entryFiles()) this.addWatchFile(path);
      return `export default ${JSON.stringify(await content())};`;
    },
  };
}

async function mappedExamples(): Promise<Reference["examples"]> {
  const { examples } = readReference();
  for (const snippet of Object.values(examples).flatMap((each) => Object.values(each))) {
    await equivalents.addTo(snippet);
  }
  return examples;
}
