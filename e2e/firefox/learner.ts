import { test as base, expect } from "@playwright/test";
import { type Browser, launch, type Page } from "puppeteer-core";
import { findBrowser, FIREFOX } from "../support/find-browser";
import { SITE_ADDRESS } from "../support/site";

const PATIENCE_MILLISECONDS = 60_000;

/** The page in Firefox. Playwright drives only its own build of that, so Puppeteer stands in. */
export class Learner {
  constructor(readonly page: Page) {}

  /** `route` is what follows `#/`. */
  async open(route: string, site = SITE_ADDRESS): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(`${site}#/${route}`);
    await this.page.waitForSelector("[data-editor=monaco]");
  }

  press(words: string): Promise<void> {
    const button = `//button[normalize-space()="${words}" or @aria-label="${words}"]`;
    return this.page.locator(`::-p-xpath(${button})`).click();
  }

  async pressWithControl(key: "a" | "k" | "Enter"): Promise<void> {
    const modifier = process.platform === "darwin" ? "Meta" : "Control";
    await this.page.keyboard.down(modifier);
    await this.page.keyboard.press(key);
    await this.page.keyboard.up(modifier);
  }

  /** Replaces all the code in the editor. */
  async write(code: string): Promise<void> {
    await this.page.locator(".editors .monaco-editor").click();
    await this.pressWithControl("a");
    await this.page.evaluate((text) => {
      const paste = new ClipboardEvent("paste", { bubbles: true, cancelable: true });
      paste.clipboardData!.setData("text/plain", text);
      document.activeElement!.dispatchEvent(paste);
    }, code);
  }

  async run(code: string): Promise<void> {
    await this.write(code);
    await this.pressWithControl("Enter");
  }

  texts(selector: string): Promise<string[]> {
    return this.page.$$eval(selector, (all) =>
      all.map(({ textContent }) => textContent.replaceAll("\xa0", " ")),
    );
  }

  expectText(selector: string, text: string | RegExp): Promise<void> {
    return expect.poll(async () => (await this.texts(selector)).join("\n")).toMatch(text);
  }
}

export const test = base.extend<{ learner: Learner }, { firefox: Browser }>({
  firefox: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const firefox = await launch({
        browser: "firefox",
        executablePath: findBrowser(FIREFOX),
        defaultViewport: { width: 1400, height: 860 },
        timeout: PATIENCE_MILLISECONDS,
      });
      await provide(firefox);
      await firefox.close();
    },
    { scope: "worker" },
  ],

  learner: async ({ firefox }, provide, testInfo) => {
    const context = await firefox.createBrowserContext();
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await provide(new Learner(page));
    if (testInfo.status !== "passed")
      await page.screenshot({ path: testInfo.outputPath("page.png") });
    await context.close();
  },
});

export { expect };
