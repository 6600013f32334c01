import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** The path of a Chrome or Chromium. If there is none, one is installed. */
export function findBrowser(): string {
  const path = installed() ?? downloaded() ?? fromDebian();
  if (!path) {
    throw new Error(
      "No Chrome or Chromium was found, and none could be installed; install one, or name it in CHROME_PATH.",
    );
  }
  return path;
}

function installed(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const candidates = [chromium.executablePath(), ...onPath, ...APPLICATIONS];
  return process.env.CHROME_PATH ?? candidates.find((path) => existsSync(path));
}

function downloaded(): string | undefined {
  // As root on Linux, Playwright can also install the libraries that its build needs.
  const libraries = isLinuxRoot() ? "--with-deps" : "";
  return run(`npx playwright install ${libraries} --no-shell chromium`) ? installed() : undefined;
}

function fromDebian(): string | undefined {
  if (!isLinuxRoot()) return undefined;
  run("apt-get update && apt-get install -y --no-install-recommends chromium");
  return installed();
}

function isLinuxRoot(): boolean {
  return process.platform === "linux" && process.getuid?.() === 0;
}

function run(command: string): boolean {
  console.log(`No browser yet; trying: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, { shell: true, stdio: "inherit", env }).status === 0;
}
