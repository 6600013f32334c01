import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Declarations, RealNames } from "../../src/languages/shared/stubs/types";
import { pythonInterpreter } from "../conformance/sdks/python";
import { attempt, ROOT } from "../conformance/system";
import compileStubs from "../stubs/compile";

const DECLARATIONS = join(ROOT, "src/languages/python/stubs/compiled/declarations.json");
const SCRIPT = join(ROOT, "tools/real-names/python.py");

/** Asks the real Python and SDK about every module, class and function that the stubs declare. */
export default async function realNames(): Promise<RealNames> {
  await compileStubs();
  const declarations = JSON.parse(readFileSync(DECLARATIONS, "utf8")) as Declarations;
  const owners = Object.keys(declarations);
  const calls = Object.entries(declarations).flatMap(([owner, declared]) =>
    declared
      .filter(({ kind }) => kind === "function" || kind === "class")
      .map(({ name }) => `${owner}.${name}()`.replace(/^(builtins)?\./, "")),
  );
  const { command, env } = await pythonInterpreter();
  const result = await attempt([...command, SCRIPT, ...owners, ...calls], { cwd: ROOT, env });
  if (!result.succeeded) {
    throw new Error(`Python could not list its names:\n${result.stderr.slice(-3000)}`);
  }
  return JSON.parse(result.stdout) as RealNames;
}
