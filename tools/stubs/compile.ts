import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { nameHelp } from "./name-help";
import type { StubCompiler } from "./types";

const TOOLS = fileURLToPath(new URL(".", import.meta.url));
const LANGUAGES = join(TOOLS, "../../src/languages");
const REFERENCE = join(TOOLS, "../../src/reference/entries");
const REAL_NAMES = join(TOOLS, "../real-names/lists");
const COMPILED = "compiled";

/** Compiles each language's stubs to JSON, unless nothing that they are made from has changed. */
export default async function compileStubs(): Promise<void> {
  for (const language of readdirSync(LANGUAGES)) {
    if (existsSync(join(TOOLS, language, "index.ts"))) {
      await compileLanguage(language);
    }
  }
}

async function compileLanguage(language: string): Promise<void> {
  const home = join(LANGUAGES, language);
  const output = join(home, "stubs", COMPILED);
  const stubs = readSources(join(home, "stubs"));
  const entries = readSources(REFERENCE);
  // A compiler may borrow from its language's mapper.
  const others = [TOOLS, REAL_NAMES, join(home, "mapper")].filter(existsSync).map(readSources);
  const sources = [stubs, entries, others];
  const digest = createHash("sha256").update(JSON.stringify(sources)).digest("hex");
  const digestFile = join(output, "digest");
  if (existsSync(digestFile) && readFileSync(digestFile, "utf8") === digest) {
    return;
  }

  const compiler = (await import(`./${language}/index.ts`)) as { default: StubCompiler };
  const names = nameHelp(language, join(REAL_NAMES, `${language}.json`), Object.values(entries));
  const parts = { ...(await compiler.default(stubs)), names };
  mkdirSync(output, { recursive: true });
  for (const [name, content] of Object.entries(parts)) {
    writeFileSync(join(output, `${name}.json`), JSON.stringify(content));
  }
  writeFileSync(digestFile, digest);
}

export function readSources(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith(".test.ts"))
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll(sep, "/"))
    .filter((path) => !path.startsWith(`${COMPILED}/`))
    .sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
