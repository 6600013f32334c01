import { defineConfig } from "@playwright/test";
import { findBrowser } from "./e2e/support/find-browser";
import { SITE_ADDRESS, SITE_FOLDER } from "./e2e/support/site";

const build = process.env.E2E_SKIP_BUILD
  ? ""
  : `vite build --emptyOutDir --outDir "${SITE_FOLDER}" && `;

// Playwright reads this file again in each worker, which then need not search.
process.env.CHROME_PATH = findBrowser();

export default defineConfig({
  testDir: "e2e",
  outputDir: `test-results/${new URL(SITE_ADDRESS).port}`,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: "list",
  // No test measures time: these only end a hang, so they allow for a busy machine.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL: SITE_ADDRESS,
    viewport: { width: 1400, height: 860 },
    launchOptions: { executablePath: process.env.CHROME_PATH },
    // Saving the whole site would slow every test. The offline tests allow it again.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
  },
  webServer: {
    command: `${build}tsx e2e/support/serve.ts`,
    url: SITE_ADDRESS,
    timeout: 600_000,
  },
});
