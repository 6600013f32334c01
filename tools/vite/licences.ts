import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Plugin } from "vite";

/** Source that never reaches a browser. */
const NOT_SHIPPED = /\.test\.|(^|[/\\])(cli|build|node|testing)[/\\.]/;
const PACKAGE_REFERENCE = /(?:from |import\(?\s*|url\()"((?:@[\w.-]+\/)?\w[\w.-]*)[/"?]/g;
const NOTICE_FILE = /^(licen[cs]e|notice|copying|thirdpartynotice)/i;

const PREAMBLE = `This site is made with Pipeschool, which is not an Apache project and is not endorsed by the
Apache Software Foundation. Pipeschool's licence comes first, then those of what it is built with.`;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

/**
 * Writes `licences.txt`. It goes by the source's imports, and not by the bundle as Vite's own
 * option does, because workers, WebAssembly and fonts are not among the bundle's modules.
 */
export function licences(): Plugin {
  let root = "";
  return {
    name: "pipeschool:licences",
    apply: "build",
    configResolved: (config) => void ({ root } = config),
    generateBundle() {
      const folders = [root, ...withDependencies(importedPackages(join(root, "src")), root)];
      const source = [PREAMBLE, ...folders.map(noticeOf)].join(`\n\n${"=".repeat(80)}\n`);
      // Without the mark, a browser may not take the file for UTF-8.
      this.emitFile({ type: "asset", fileName: "licences.txt", source: `\uFEFF${source}\n` });
    },
  };
}

function importedPackages(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(tsx?|css)$/.test(file) && !NOT_SHIPPED.test(file))
    .flatMap((file) => [...readFileSync(join(folder, file), "utf8").matchAll(PACKAGE_REFERENCE)])
    .map(([, name]) => name);
}

/** The folders of those packages that are installed, and of all that they depend on. */
function withDependencies(names: string[], root: string): string[] {
  const folders = new Set(names.flatMap((name) => locate(name, root)));
  for (const folder of folders) {
    const needed = Object.keys(manifestOf(folder).dependencies ?? {});
    needed.flatMap((name) => locate(name, folder)).forEach((found) => folders.add(found));
  }
  return [...folders].sort();
}

function locate(name: string, from: string): string[] {
  if (name.startsWith("@types/")) return [];
  const folder = join(from, "node_modules", name);
  if (existsSync(join(folder, "package.json"))) return [folder];
  return dirname(from) === from ? [] : locate(name, dirname(from));
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function noticeOf(folder: string): string {
  const { name, version, license = "see below" } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}
