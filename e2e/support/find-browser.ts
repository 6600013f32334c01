import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

export interface BrowserKind {
  name: string;
  /** The environment variable that can name it. */
  variable: string;
  /** Names to look for on the PATH. */
  commands: string[];
  /** Other places where it may be. */
  paths: string[];
  debianPackage: string;
  /** Tried where Debian's package cannot be had. */
  download?: string;
}

export const CHROME: BrowserKind = {
  name: "Chrome or Chromium",
  variable: "CHROME_PATH",
  commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
  paths: [
    chromium.executablePath(),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  ],
  debianPackage: "chromium",
  download: `npx playwright install ${isRoot() ? "--with-deps " : ""}--no-shell chromium`,
};

export const FIREFOX: BrowserKind = {
  name: "Firefox",
  variable: "FIREFOX_PATH",
  commands: ["firefox", "firefox-esr"],
  paths: [
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
  ],
  debianPackage: "firefox-esr",
};

/** The path of a browser of this kind. If there is none, one is installed. */
export function findBrowser(kind = CHROME): string {
  const path =
    process.env[kind.variable] ??
    installed(kind) ??
    installWith(debianCommand(kind), kind) ??
    installWith(kind.download, kind);
  if (path) return path;
  throw new Error(
    `No ${kind.name} was found, and none could be installed; install one, or name it in ${kind.variable}.`,
  );
}

function installed({ commands, paths }: BrowserKind): string | undefined {
  return [...commands.flatMap(onPath), ...paths].find((path) => existsSync(path) && starts(path));
}

function onPath(command: string): string[] {
  return (process.env.PATH?.split(delimiter) ?? []).map((folder) => join(folder, command));
}

/** Ubuntu's packages are stubs that only ask for a snap. */
function starts(path: string): boolean {
  return process.platform !== "linux" || spawnSync(path, ["--version"]).status === 0;
}

function debianCommand({ debianPackage }: BrowserKind): string | undefined {
  if (!onPath("apt-get").some((path) => existsSync(path))) return undefined;
  // With -n, sudo fails where it would ask for a password.
  const apt = isRoot() ? "apt-get" : "sudo -n apt-get";
  return `${apt} update; ${apt} install -y --no-install-recommends ${debianPackage}`;
}

function installWith(command: string | undefined, kind: BrowserKind): string | undefined {
  if (!command) return undefined;
  console.log(`No ${kind.name} yet; trying: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync(command, { shell: true, stdio: "inherit", env });
  return installed(kind);
}

function isRoot(): boolean {
  return process.getuid?.() === 0;
}
