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
  await expect(
    page.getByRole("region", { name: "Editor" }).getByText("how many kilos"),
  ).toBeInViewport();
  await school.write(`System.out.println("by touch");`);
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

test("on a phone the studio wraps its markdown, and marks the line of a fault", async ({
  page,
  school,
}) => {
  await school.open("studio?sdk=python");
  const textarea = page.getByRole("textbox", { name: "Lesson markdown" });
  const paragraph = `${"Some words that go on. ".repeat(12)}${"x".repeat(90)}\n\n`;
  await textarea.fill(`# Long\n\n${paragraph.repeat(8)}![chart](chart.png)`);

  await expect(page.getByLabel("Problems")).toContainText("chart.png cannot be checked");
  await school.button("Line 19").tap();
  await expect(page.locator(".faulty-line .plain-numbers")).toHaveText("19");
  await expect(page.locator(".faulty-line")).toBeInViewport();

  const layout = await textarea.evaluate((text) => ({
    overflow: text.scrollWidth - text.clientWidth,
    height: text.scrollHeight - 2 * Number.parseFloat(getComputedStyle(text).paddingTop),
  }));
  expect(layout.overflow).toBe(0);
  await expect(page.locator(".plain-rows")).toHaveJSProperty("offsetHeight", layout.height);
  await expect(page.locator(".plain-colours")).toHaveJSProperty("offsetHeight", layout.height);
});
