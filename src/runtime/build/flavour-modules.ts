import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The project's `src` folder. */
export const SOURCE_ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The file behind each import specifier, as each flavour's `modules.json` lists them. */
export function flavourModules(): Map<string, string> {
  const entries = inEveryHome("modules.json").flatMap((list) => {
    const files = JSON.parse(readFileSync(list, "utf8")) as Record<string, string>;
    return Object.entries(files).map(([name, file]) => [name, join(list, "..", file)] as const);
  });
  return new Map(entries);
}

export function rehearsalFiles(): string[] {
  return inEveryHome("beam/rehearsal.ts");
}

/** A file, of each language and library that has it. */
function inEveryHome(file: string): string[] {
  return ["languages", "libraries"]
    .flatMap((parent) =>
      readdirSync(join(SOURCE_ROOT, parent)).map((name) => join(SOURCE_ROOT, parent, name)),
    )
    .sort((a, b) => basename(a).localeCompare(basename(b), "en"))
    .map((home) => join(home, file))
    .filter((path) => existsSync(path));
}
