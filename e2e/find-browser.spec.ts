import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "@playwright/test";
import { findBrowser } from "./support/find-browser";

test.skip(process.platform !== "linux", "Only Linux has packages to install.");

test("a browser that is missing, or only a stub, is installed or else asked for", () => {
  const folder = test.info().outputPath("bin");
  const script = (name, body) =>
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  const kind = {
    name: "Comet",
    variable: "COMET_PATH",
    commands: ["pretend-comet"],
    paths: [],
    debianPackage: "comet",
  };
  const browser = join(folder, "pretend-comet");
  const repair = `echo "#!/bin/sh" > "${browser}"`;
  mkdirSync(folder, { recursive: true });
  script("sudo", 'shift; "$@"');
  script("apt-get", "exit 100");
  script("pretend-comet", "exit 1");

  const { PATH } = process.env;
  process.env.PATH = [folder, PATH].join(delimiter);
  try {
    expect(() => findBrowser(kind)).toThrow("install one, or name it in COMET_PATH");
    expect(findBrowser({ ...kind, download: repair })).toBe(browser);

    script("pretend-comet", "exit 1");
    script("apt-get", `case "$*" in install*comet) ${repair};; esac`);
    expect(findBrowser(kind)).toBe(browser);
  } finally {
    process.env.PATH = PATH;
  }
});
