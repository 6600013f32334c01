import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type Browser, chromium, type Page } from "@playwright/test";
import { findBrowser } from "../../../e2e/support/find-browser";
import { School } from "../../../e2e/support/school";
import { hostFolders } from "../../../e2e/support/static-host";
import { COURSE_INDEX_FILE, type CourseIndex } from "../../../src/course/types";

/** A built site, a server for it and a browser. */
export interface Stage {
  browser: Browser;
  folder: string;
  site: string;
  /** Where the `esbuild-wasm` package is served. */
  esbuild: string;
  lessons: CourseIndex["modules"][number]["lessons"];
  close(): Promise<void>;
}

const PATIENCE_MILLISECONDS = 60_000;

/** Builds the site, unless `E2E_SITE` names one that is built. */
export async function openStage(): Promise<Stage> {
  const folder = mkdtempSync(join(tmpdir(), "pipeschool-bench-"));
  if (process.env.E2E_SITE) cpSync(process.env.E2E_SITE, folder, { recursive: true });
  else execSync(`npm run build -- --emptyOutDir --outDir "${folder}"`, { stdio: "pipe" });
  compress(folder);

  const host = await hostFolders({ "/site/": folder, "/esbuild/": "node_modules/esbuild-wasm" });
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const index: CourseIndex = JSON.parse(readFileSync(join(folder, COURSE_INDEX_FILE), "utf8"));
  return {
    browser,
    folder,
    site: `${host.origin}/site/`,
    esbuild: `${host.origin}/esbuild/`,
    lessons: index.modules.flatMap((module) => module.lessons),
    async close() {
      await browser.close();
      host.close();
      rmSync(folder, { recursive: true });
    },
  };
}

function compress(folder: string): void {
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!/\.(html|js|css|json|svg|wasm)$/.test(file)) continue;
    writeFileSync(join(folder, `${file}.gz`), gzipSync(readFileSync(join(folder, file))));
  }
}

/** A first visit's page: its cache is empty, and it saves nothing for offline use. */
export async function newPage({ browser }: Stage): Promise<Page> {
  const viewport = { width: 1440, height: 900 };
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  page.setDefaultTimeout(PATIENCE_MILLISECONDS);
  // tsx wraps named functions in a helper, which those that are sent to the page then call.
  await page.addInitScript("globalThis.__name = (named) => named");
  // Monaco then shows its interface, and so its models, as a global.
  await page.addInitScript("globalThis.MonacoEnvironment = { globalAPI: true }");
  return page;
}

/** Waits until the editor and the compiler are both in. */
export async function warm(page: Page): Promise<void> {
  await page.locator("[data-editor=monaco]").waitFor();
  await page.locator(".run-status[data-status=ready]").waitFor();
}

/** A page on which all has loaded, the type checker included. */
export async function warmSchool(stage: Stage, route: string): Promise<School> {
  const school = new School(await newPage(stage));
  await school.page.goto(`${stage.site}#/${route}`);
  await warm(school.page);
  await school.write("notDeclared;");
  await school.editor.locator(".squiggly-error").waitFor();
  await school.button("Reset").click();
  return school;
}
