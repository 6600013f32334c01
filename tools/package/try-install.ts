// Installs the last commit as an instructor would, from a tarball and from a git address, each in an
// empty folder, and runs in a browser a course made with it.
// It needs the registry: npm run test:package
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { findBrowser } from "../../e2e/support/find-browser";
import { hostFolders } from "../../e2e/support/static-host";

const PATIENCE_MILLISECONDS = 120_000;

const scratch = mkdtempSync(join(tmpdir(), "pipeschool-package-"));

function run(cwd: string, command: string, ...words: string[]): void {
  console.log(`\n$ ${command} ${words.join(" ")}`);
  execFileSync(command, words, { cwd, stdio: "inherit" });
}

async function tryInstalling(name: string, source: string): Promise<void> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", source);
  const pipeschool = (...words: string[]): void =>
    run(folder, "npm", "exec", "--no", "--", "pipeschool", ...words);
  pipeschool("new", "course");
  pipeschool("check", "course", "--strict");
  pipeschool("build", "course", "--out", "site");
  writeFileSync(join(folder, "one.py"), "p | beam.Create([1]) | beam.Map(print)\n");
  pipeschool("run", "one.py");
  pipeschool("export", "one.py", "--out", "project");
  pipeschool("dev", "--help");
  await runLesson(join(folder, "site"));
}

async function runLesson(site: string): Promise<void> {
  const host = await hostFolders({ "/site/": site });
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await page.goto(`${host.origin}/site/#/lesson/count-orders?sdk=python`);
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await page.getByRole("log", { name: "Console" }).getByText("cocoa").waitFor();
    console.log("A browser ran the site's lesson.");
  } finally {
    await browser.close();
    host.close();
  }
}

const clone = join(scratch, "clone");
run(".", "git", "clone", "--quiet", ".", clone);
run(clone, "npm", "ci", "--no-audit");
run(clone, "npm", "exec", "--no", "--", "pipeschool", "--version");
run(clone, "npm", "pack", "--silent");
const [tarball] = readdirSync(clone).filter((name) => name.endsWith(".tgz"));

await tryInstalling("tarball", join(clone, tarball));
await tryInstalling("git", `git+${pathToFileURL(clone)}`);

if (process.argv.includes("--keep")) console.log(`\nBoth work. They are kept in ${scratch}`);
else rmSync(scratch, { recursive: true });
