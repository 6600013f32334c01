import { test as base, expect, type Locator, type Page, type Request } from "@playwright/test";
import { LANGUAGES, type Sdk } from "../../src/languages";

/** The page, in the words of a learner. */
export class School {
  readonly console: Locator;
  readonly status: Locator;
  readonly text: Locator;
  readonly verdict: Locator;
  readonly editor: Locator;

  constructor(readonly page: Page) {
    this.console = page.getByRole("log", { name: "Console" });
    this.status = page.locator(".run-status");
    this.text = page.getByRole("article");
    this.verdict = page.getByRole("group", { name: "Verdict" }).getByRole("heading", { level: 2 });
    this.editor = page.locator(".editors > :first-child [data-editor]").first();
  }

  /** `route` is what follows `#/`. */
  async open(route: string, site = ""): Promise<void> {
    await this.page.goto(`${site}#/${route}`);
    await expect(this.page.getByRole("radiogroup", { name: "SDK" })).toBeVisible();
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  tab(name: string | RegExp): Locator {
    return this.page.getByRole("tab", { name, exact: true });
  }

  /** Opens one of the views in the tab "Inside". */
  async view(name: string): Promise<void> {
    await this.tab("Inside").click();
    await this.tab(name).click();
  }

  alert(text: string): Locator {
    return this.page.getByRole("alert").filter({ hasText: text });
  }

  sdk(sdk: Sdk): Locator {
    return this.page.getByRole("radio", { name: LANGUAGES[sdk].name, exact: true });
  }

  /** Replaces all the code in the editor, as a paste would. */
  async write(code: string): Promise<void> {
    if (await this.#isPlain()) return this.editor.getByRole("textbox").fill(code);
    await this.editor.getByRole("textbox").focus();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      const paste = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
      document.activeElement?.dispatchEvent(paste);
    }, code);
  }

  /** Monaco draws only the lines in view, so this suits text near the top. */
  async expectCode(text: string): Promise<void> {
    if (!(await this.#isPlain())) return expect(this.editor).toContainText(text);
    await expect.poll(() => this.editor.getByRole("textbox").inputValue()).toContain(text);
  }

  /** Presses Run, after writing `code` if there is any, and waits for the end. */
  async run(code?: string): Promise<string[]> {
    if (code !== undefined) await this.write(code);
    await this.button("Run").click();
    return this.output();
  }

  /** Waits for the run to end, and gives the lines that the console shows. */
  async output(): Promise<string[]> {
    await expect(this.status).not.toHaveAttribute(
      "data-status",
      /^(loading|ready|queued|running)$/,
    );
    await expect(this.console).toBeVisible();
    return this.console.locator(".console-line").allTextContents();
  }

  /** Which editor has settled in: on a wide screen, Monaco follows the plain one. */
  async #isPlain(): Promise<boolean> {
    const isPlain = await this.page.evaluate(() => matchMedia("(pointer: coarse)").matches);
    await expect(this.editor).toHaveAttribute("data-editor", isPlain ? "plain" : "monaco");
    return isPlain;
  }
}

/** For `test.use`, where the editor does not matter: the plain one starts much sooner than Monaco. */
export const WITH_TOUCH = { hasTouch: true, isMobile: true };

/** Every test fails if the page asks another origin for anything, throws, or breaks its policy. */
export const test = base.extend<{ school: School; wellBehaved: void }>({
  school: ({ page }, provide) => provide(new School(page)),

  wellBehaved: [
    async ({ context }, provide) => {
      const faults: string[] = [];
      let origin: string | undefined;
      function note(request: Request): void {
        const address = new URL(request.url());
        // What a security policy stopped never left the browser.
        const isLocal =
          ["blob:", "data:"].includes(address.protocol) || request.failure()?.errorText === "csp";
        if (isLocal) return;
        origin ??= address.origin;
        if (address.origin !== origin) faults.push(`Requested ${address}`);
      }
      context.on("response", (response) => note(response.request())).on("requestfailed", note);
      context.on("weberror", (error) => faults.push(`Threw ${error.error().stack}`));
      await context.exposeFunction("reportViolation", (what: string) =>
        faults.push(`Broke ${what}`),
      );
      await context.addInitScript(`if (window === top) {
        addEventListener("securitypolicyviolation", (event) =>
          reportViolation(event.violatedDirective + " with " + event.blockedURI));
      }`);
      await provide();
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
