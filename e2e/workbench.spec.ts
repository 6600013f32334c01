import { expectAccessible } from "./support/axe";
import { expect, test } from "./support/school";

test.use({ viewport: { width: 1366, height: 680 } });

test("on a laptop there are 18 lines, the task stays in sight, and a view has room", async ({
  page,
  school,
}) => {
  const task = page.getByRole("region", { name: "Task" }).getByText("how many kilos");
  await school.open("lesson/sum?sdk=python");
  await expect(school.tab("Python")).toHaveAttribute("aria-selected", "true");
  await expect(task).toBeInViewport({ ratio: 0.99 });

  await school.write(Array.from({ length: 18 }, (_, index) => `# line ${index + 1}`).join("\n"));
  for (const line of [/line\s1$/, /line\s18$/]) {
    await expect(school.editor.locator(".view-line", { hasText: line })).toBeInViewport({
      ratio: 0.99,
    });
  }
  await expect(school.console).toBeInViewport({ ratio: 0.99 });
  await page.getByRole("link", { name: /^Up next/ }).scrollIntoViewIfNeeded();
  await expect(task).toBeInViewport({ ratio: 0.99 });

  await school.button("Reset").click();
  await school.run();
  await school.view("Bundles");
  await expect(school.editor).toBeHidden();
  await expect(school.button("Play")).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole("list", { name: "Merges" })).toBeInViewport({ ratio: 0.7 });
  await expectAccessible(page);

  await school.button("Line 9").click();
  await expect(school.editor.getByRole("textbox")).toBeFocused();
  await school.tab("Console").click();
  await school.button("Take the whole workbench").click();
  await expect(school.editor).toBeHidden();
  await school.tab("Python").click();
  await expect(school.editor).toBeVisible();
});
