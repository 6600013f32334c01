import { resolve } from "node:path";
import type { PlaywrightTestConfig } from "@playwright/test";
import { SITE_ADDRESS, SITE_FOLDER, SITE_PORT } from "./site";

const ROOT = resolve(import.meta.dirname, "../..");

const build = process.env.E2E_SKIP_BUILD
  ? ""
  : `npm run build -- --emptyOutDir --outDir "${SITE_FOLDER}" && `;

/** What the tests in every browser share: the site is built, and served under a sub-path. */
export const ON_THE_BUILT_SITE: PlaywrightTestConfig = {
  testDir: `${ROOT}/e2e`,
  outputDir: `${ROOT}/test-results/${SITE_PORT}`,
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
    // Saving the whole site would slow every test. The offline tests allow it again.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
  },
  webServer: {
    command: `${build}tsx e2e/support/serve.ts`,
    cwd: ROOT,
    url: SITE_ADDRESS,
    timeout: 600_000,
  },
};
