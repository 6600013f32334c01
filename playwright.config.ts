import { defineConfig } from "@playwright/test";
import { ON_THE_BUILT_SITE } from "./e2e/support/config";
import { findBrowser } from "./e2e/support/find-browser";

// Playwright reads this file again in each worker, which then need not search.
process.env.CHROME_PATH = findBrowser();

// Each test starts with empty caches, so optimising esbuild's WebAssembly would take half its time.
const args = ["--js-flags=--liftoff-only", "--disable-gpu"];

export default defineConfig(ON_THE_BUILT_SITE, {
  use: { launchOptions: { executablePath: process.env.CHROME_PATH, args } },
});
