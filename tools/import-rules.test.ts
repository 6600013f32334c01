import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";

/** Files under `src`, each with an import that the architecture forbids. */
const FORBIDDEN = {
  "model/a.ts": "../languages",
  "runner/a.ts": "../languages/java/beam",
  "languages/shared/a.ts": "../python",
  "languages/go/beam/a.ts": "../../java/beam",
  "languages/go/beam/b.ts": "../mapper/types",
  "languages/go/stdlib/a.ts": "../beam/core",
  "languages/go/stdlib/b.ts": "../../../model/graph/graph",
  "languages/java/mapper/syntax/a.ts": "../types/types",
  "languages/java/mapper/types/a.ts": "../emit/scope",
  "libraries/kio/a.ts": "../../runner/session",
  "runtime/worker/a.ts": "../../languages/mapper",
  "runtime/a.ts": "../check",
  "course/a.ts": "../languages/python/export",
  "ui/a.ts": "../cli/main",
  "check/circle-1.ts": "./circle-2",
  "check/circle-2.ts": "./circle-1",
};

const ALLOWED = {
  "runner/b.ts": "../model",
  "languages/go/beam/c.ts": "../stdlib/language",
  "languages/go/stdlib/c.ts": "../../../model/host",
  "course/b.ts": "../languages",
};

test("the linter refuses imports that point the wrong way, and circles", () => {
  const folder = mkdtempSync(join(tmpdir(), "import-rules-"));
  copyFileSync(".oxlintrc.json", join(folder, ".oxlintrc.json"));
  for (const [file, imported] of Object.entries({ ...FORBIDDEN, ...ALLOWED })) {
    const path = join(folder, "src", file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `import { x } from "${imported}";\nexport const y = x;\n`);
  }
  const linter = resolve("node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [linter, "--format=json"], { cwd: folder });
  rmSync(folder, { recursive: true });

  const refused = JSON.parse(stdout).diagnostics.map(({ filename }) =>
    filename.replaceAll("\\", "/").replace("src/", ""),
  );
  expect(new Set(refused)).toEqual(new Set(Object.keys(FORBIDDEN)));
});
