import { defineConfig } from "@playwright/test";
import { ON_THE_BUILT_SITE } from "../support/config";
import { findBrowser, FIREFOX } from "../support/find-browser";

process.env.FIREFOX_PATH = findBrowser(FIREFOX);

export default defineConfig(ON_THE_BUILT_SITE, { testMatch: "*.firefox.ts", workers: 1 });
