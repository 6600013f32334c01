import { expect, test, WITH_TOUCH } from "./support/school";
import { expectAccessible } from "./support/axe";

test.use({ viewport: { width: 375, height: 667 }, ...WITH_TOUCH });

test("on a phone the panes are tabs, and a lesson can be read, edited and run by touch", async ({
  page,
  school,
}) => {
  async function expectToFit() {
    const overflowing = await page
      .locator("header, .toolbar, .reading-pane")
      .evaluateAll((bars) =>
        bars.filter((bar) => bar.scrollWidth > bar.clientWidth).map((bar) => bar.className),
      );
    expect(overflowing).toEqual([]);
    await expectAccessible(page);
  }

  await school.open("lesson/sum?sdk=python");
  await school.sdk("java").tap();
  await expect(school.text).toContainText("integersPerKey");
  await expect(school.editor).toBeHidden();
  await expectToFit();

  await school.button("Try it").first().tap();
  expect(await school.output()).toHaveLength(1);
  await expect(school.text).toBeHidden();
  await expectToFit();

  await school.tab("Code").tap();
  await school.write(`console.log("by touch")`);
  await expectToFit();
  await expect(school.editor.locator(".token-string")).toHaveText(`"by touch"`);
  await school.button("Solution").tap();
  await expect(page.getByRole("deletion")).toContainText("by touch");
  await expectToFit();
  await school.button("Close").tap();
  await school.button("Run").tap();
  expect(await school.output()).toEqual(["by touch"]);

  await school.button("Course outline").tap();
  await page.getByRole("link", { name: "Count", exact: true }).tap();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Count");
});
