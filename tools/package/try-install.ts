// Installs the last commit as an instructor would, from a tarball and from a git address, each in an
// empty folder, and makes a course with it. It needs the registry: npm run test:package
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const scratch = mkdtempSync(join(tmpdir(), "pipeschool-package-"));

function run(cwd: string, command: string, ...words: string[]): void {
  console.log(`\n$ ${command} ${words.join(" ")}`);
  execFileSync(command, words, { cwd, stdio: "inherit" });
}

function tryInstalling(name: string, source: string): void {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", source);
  const pipeschool = (...words: string[]): void =>
    run(folder, "npm", "exec", "--no", "--", "pipeschool", ...words);
  pipeschool("new", "course");
  pipeschool("check", "course", "--strict");
  pipeschool("build", "course", "--out", "site");
  if (!existsSync(join(folder, "site/course/lessons/hello.json"))) {
    throw new Error(`The site built from the ${name} has no lesson`);
  }
}

const clone = join(scratch, "clone");
run(".", "git", "clone", "--quiet", ".", clone);
run(clone, "npm", "ci", "--no-audit");
run(clone, "npm", "exec", "--no", "--", "pipeschool", "--version");
run(clone, "npm", "pack", "--silent");
const [tarball] = readdirSync(clone).filter((name) => name.endsWith(".tgz"));

tryInstalling("tarball", join(clone, tarball));
tryInstalling("git", `git+${pathToFileURL(clone)}`);

if (process.argv.includes("--keep")) console.log(`\nBoth work. They are kept in ${scratch}`);
else rmSync(scratch, { recursive: true });
