import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The project's `src` folder. */
export const SOURCE_ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The file behind each import specifier, as each flavour's `modules.json` lists them. */
export function flavourModules(): Map<string, string> {
  const homes = ["languages", "libraries"].flatMap((parent) =>
    readdirSync(join(SOURCE_ROOT, parent)).map((name) => join(SOURCE_ROOT, parent, name)),
  );
  const modules = new Map<string, string>();
  for (const home of homes.sort((a, b) => (basename(a) < basename(b) ? -1 : 1))) {
    const list = join(home, "modules.json");
    if (existsSync(list)) {
      const files = JSON.parse(readFileSync(list, "utf8")) as Record<string, string>;
      for (const [specifier, file] of Object.entries(files)) {
        modules.set(specifier, join(home, file));
      }
    }
  }
  return modules;
}
