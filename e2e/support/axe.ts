import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** The rules whose verdict a theme can change. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/** Runs every axe rule on the page as it stands, and those about colour in both themes. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    // Legacy mode stays in this page; the other opens a blank one for each analysis.
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .options({ iframes: false, resultTypes: ["violations"] });
    const { violations } = await (
      colorScheme === "dark" ? axe.withRules(COLOUR_RULES) : axe
    ).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(
        ({ target, failureSummary }) => `${colorScheme}: ${id} at ${target}: ${failureSummary}`,
      ),
    );
    expect.soft(found).toEqual([]);
  }
}
