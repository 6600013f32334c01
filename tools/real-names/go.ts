import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { RealNames } from "../../src/languages/shared/stubs/types";
import { goModuleFolder } from "../conformance/sdks/go";
import { readSources } from "../stubs/compile";
import { isType, readStubs } from "../stubs/go/read";

const BEAM = "github.com/apache/beam/sdks/v2/go/pkg/beam";
const PROGRAM = fileURLToPath(new URL("go/main.go", import.meta.url));
const STUBS = fileURLToPath(new URL("../../src/languages/go/stubs", import.meta.url));
/** No program can import a package beneath a folder of these names. */
const PRIVATE = /(^|\/)(internal|vendor|testdata)(\/|$)/;

/** The names in each package and type that has a stub, and under "" every package's path. */
export default async function realNames(): Promise<RealNames> {
  const cwd = await goModuleFolder();
  const go = (args: string[], input = ""): string =>
    execFileSync("go", args, { cwd, input, encoding: "utf8" }).trim();

  const standard = go(["list", "-f", "{{if .GoFiles}}{{.ImportPath}}\t{{.Dir}}{{end}}", "std"]);
  const folders: Record<string, string> = Object.fromEntries([
    ...standard.split("\n").map((line) => line.split("\t")),
    ...beamFolders(go(["list", "-f", "{{.Dir}}", BEAM])),
  ]);
  const { stubs } = await readStubs(readSources(STUBS));
  const types = Object.fromEntries(
    stubs.map(({ path, entries }) => [
      path,
      entries
        .filter((entry) => isType(entry) && !entry.directives.has("ours"))
        .map(({ name }) => name),
    ]),
  );
  const names = JSON.parse(go(["run", PROGRAM], JSON.stringify({ folders, types }))) as RealNames;
  return { "": Object.keys(folders).filter((path) => !PRIVATE.test(path)), ...names };
}

/** Read from the disk, since `go list` would fetch what every one of Beam's connectors needs. */
function beamFolders(root: string): [path: string, folder: string][] {
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".go") && !file.endsWith("_test.go"))
    .map((file) => [join(BEAM, dirname(file)).replaceAll(sep, "/"), join(root, dirname(file))]);
}
