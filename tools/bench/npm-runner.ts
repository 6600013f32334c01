import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { typeScriptScaffold } from "../../src/languages/typescript/export";
import { parseTiming, type Timing } from "./measure";

/** The package is 255 MB, so it is installed here on first use and not by `npm ci`. */
const FOLDER = fileURLToPath(new URL("../../.cache/bench/apache-beam", import.meta.url));

/** Runs a timed program on the npm package's own direct runner, as an exported project. */
export function measureOnNpmRunner(source: string): Timing {
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, text] of Object.entries(typeScriptScaffold(source).files)) {
    writeFileSync(join(FOLDER, name), text);
  }
  if (!existsSync(join(FOLDER, "node_modules", ".package-lock.json"))) {
    execFileSync("npm", ["install", "--no-audit", "--ignore-scripts"], { cwd: FOLDER });
  }
  const output = execFileSync(process.execPath, ["run.cjs"], { cwd: FOLDER, encoding: "utf8" });
  return parseTiming(output.split("\n"));
}
