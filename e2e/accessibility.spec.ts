import type { Locator, Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { expect, test } from "./support/school";

test("the lesson and each view of the workbench pass axe in both themes", async ({
  page,
  school,
}) => {
  await school.open("lesson/sum?sdk=python");
  await school.button("Show a hint").click();
  await school.tab("TypeScript").click();
  await school.run(`console.log(1); console.warn(2); console.error(3); throw new Error("four");`);
  await expectAccessible(page);

  await school.button("Reset").click();
  await school.button("Check").click();
  await expect(school.verdict).toBeVisible();
  await expect(page.locator(".editors-origin .highlighted-line")).not.toHaveCount(0);
  await expectAccessible(page);

  await school.button("History").click();
  await expect(page.getByRole("dialog")).toContainText("console.warn");
  await expectAccessible(page);
  await school.button("Close").click();

  await school.open("playground");
  await school.tab("Files").click();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  await expect(school.button("Download a.txt")).toBeVisible();
  await expectAccessible(page);
});

test("each dialog and plain page passes axe in both themes", async ({ page, school }) => {
  await school.open("lesson/sum?sdk=typescript");
  const dialogs = {
    "Course outline": "Export progress",
    Solution: "combiners",
    Share: "nothing is uploaded",
    "Download as project": "README.md",
    Search: "Aggregation",
  };
  for (const [name, text] of Object.entries(dialogs)) {
    await school.button(name).click();
    if (name === "Search") await page.keyboard.type("count");
    await expect(page.getByRole("dialog")).toContainText(text);
    await expectAccessible(page);
    await school.button("Close").click();
  }
  for (const [route, title] of [
    ["about", "About"],
    ["nowhere", "Nothing here"],
  ]) {
    await school.open(route);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expectAccessible(page);
  }
});

async function tabTo(page: Page, target: Locator, key = "Tab"): Promise<void> {
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element.contains(document.activeElement))) return;
    await page.keyboard.press(key);
  }
  throw new Error(`${key} never reached ${target}`);
}

test("a learner needs only the keyboard, and hears a result and not a flood", async ({
  page,
  school,
}) => {
  const { keyboard } = page;
  await school.open("lesson/count?sdk=java");
  await expect(school.editor).toHaveAttribute("data-editor", "monaco");

  await tabTo(page, school.button("Course outline"));
  await keyboard.press("Enter");
  await tabTo(page, page.getByRole("dialog").getByRole("link", { name: "Sum", exact: true }));
  await keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Sum", exact: true })).toBeFocused();

  await tabTo(page, school.sdk("java"), "Shift+Tab");
  await keyboard.press("ArrowLeft");
  await expect(school.sdk("typescript")).toBeChecked();

  const handle = page.getByRole("separator", { name: "Resize the text" });
  await tabTo(page, handle);
  const { x } = (await handle.boundingBox())!;
  await keyboard.press("ArrowLeft");
  expect((await handle.boundingBox())!.x).toBeLessThan(x);

  await tabTo(page, school.editor);
  await expect(school.editor).toContainText("Esc, then Tab");
  await keyboard.press("ControlOrMeta+A");
  await keyboard.type("for (let i = 0; i < 5000; i++) console.log(i);");
  await keyboard.press("ControlOrMeta+Enter");
  await expect(page.getByRole("status", { name: "Announcements" })).toHaveText(
    "Finished, 5,000 lines of output. It begins: 0; 1; 2; 3; 4",
  );
  await expect(school.console).toHaveAttribute("aria-live", "off");

  await keyboard.press("Escape");
  await keyboard.press("Tab");
  await expect(page.getByRole("separator", { name: "Resize the editor" })).toBeFocused();
  await tabTo(page, school.tab("Console"));
  await keyboard.press("End");
  await keyboard.press("Tab");
  await keyboard.press("ArrowRight");
  await expect(page.getByRole("tabpanel", { name: "Data view" })).toBeVisible();
});
