import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { RealNames } from "../../src/languages/shared/stubs/types";
import { pythonInterpreter } from "../conformance/sdks/python";
import { attempt, ROOT } from "../conformance/system";
import compileStubs from "../stubs/compile";

const DECLARATIONS = join(ROOT, "src/languages/python/stubs/compiled/declarations.json");
const SCRIPT = join(ROOT, "tools/real-names/python.py");

/** Asks the real Python and SDK about every module and class that the stubs declare. */
export default async function realNames(): Promise<RealNames> {
  await compileStubs();
  const owners = Object.keys(JSON.parse(readFileSync(DECLARATIONS, "utf8")) as object);
  const { command, env } = await pythonInterpreter();
  const result = await attempt([...command, SCRIPT, ...owners], { cwd: ROOT, env });
  if (!result.succeeded) {
    throw new Error(`Python could not list its names:\n${result.stderr.slice(-3000)}`);
  }
  return JSON.parse(result.stdout) as RealNames;
}
