import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions } from "esbuild";
import { WITHOUT_ASYNC } from "../quickjs/lower-async";
import { SOURCE_ROOT } from "./flavour-modules";
import { WORKER_OPTIONS } from "./worker-scripts";

/** `quickjs/thread.ts` gives such a script its `require` and its address. */
const THREAD_OPTIONS: BuildOptions = {
  absWorkingDir: SOURCE_ROOT,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "cjs",
  target: "node20",
  define: { "import.meta.url": "importMetaUrl" },
  logLevel: "silent",
};

/** The scripts of the QuickJS host: two for threads, and the one that runs inside QuickJS. */
const SCRIPTS = {
  compiler: { ...THREAD_OPTIONS, entryPoints: ["runtime/quickjs/compiler-entry.ts"] },
  engine: { ...THREAD_OPTIONS, entryPoints: ["runtime/quickjs/engine-entry.ts"] },
  guest: {
    ...WORKER_OPTIONS,
    entryPoints: ["runtime/quickjs/guest/worker-entry.ts"],
    supported: WITHOUT_ASYNC,
  },
} satisfies Record<string, BuildOptions>;

export type QuickJsScriptName = keyof typeof SCRIPTS;

const loaded = new Map<QuickJsScriptName, string>();

export async function loadQuickJsScript(name: QuickJsScriptName): Promise<string> {
  if (!loaded.has(name)) {
    const prebuilt = prebuiltScript(fileURLToPath(new URL(".", import.meta.url)), name);
    loaded.set(name, await (existsSync(prebuilt) ? readFile(prebuilt, "utf8") : bundle(name)));
  }
  return loaded.get(name)!;
}

/** Puts the scripts beside a bundled CLI, which has no sources to make them from. */
export async function writeQuickJsScripts(folder: string): Promise<void> {
  for (const name of Object.keys(SCRIPTS) as QuickJsScriptName[]) {
    await writeFile(prebuiltScript(folder, name), await bundle(name));
  }
}

async function bundle(name: QuickJsScriptName): Promise<string> {
  const { outputFiles } = await build({ ...SCRIPTS[name], write: false });
  return outputFiles![0].text;
}

function prebuiltScript(folder: string, name: QuickJsScriptName): string {
  return join(folder, `quickjs-${name}.cjs`);
}
