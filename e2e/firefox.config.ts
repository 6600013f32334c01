import { defineConfig } from "@playwright/test";
import { ON_THE_BUILT_SITE } from "./support/config";
import { findBrowser, FIREFOX } from "./support/find-browser";

process.env.FIREFOX_PATH = findBrowser(FIREFOX);

export default defineConfig(ON_THE_BUILT_SITE, {
  use: {
    browserName: "firefox",
    // This channel drives an ordinary Firefox over WebDriver BiDi, and not Playwright's own build.
    channel: "moz-firefox",
    launchOptions: { executablePath: process.env.FIREFOX_PATH },
  },
});
