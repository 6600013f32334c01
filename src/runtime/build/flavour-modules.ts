import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The project's `src` folder. */
export const SOURCE_ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The file behind each import specifier, as each flavour's `modules.json` lists them. */
export function flavourModules(): Map<string, string> {
  const flavours = join(SOURCE_ROOT, "flavours");
  const modules = new Map<string, string>();
  for (const name of readdirSync(flavours).sort()) {
    const list = join(flavours, name, "modules.json");
    if (existsSync(list)) {
      const files = JSON.parse(readFileSync(list, "utf8")) as Record<string, string>;
      for (const [specifier, file] of Object.entries(files)) {
        modules.set(specifier, join(flavours, name, file));
      }
    }
  }
  return modules;
}
