import { expectAccessible } from "./support/axe";
import { changeLesson } from "./support/course";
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

test("each exercise has its own draft and tick, and the first has the lesson's", async ({
  page,
  school,
}) => {
  await changeLesson(page, "sum", ({ views }) => {
    const { content, exercises } = views.python!;
    const task: [number, number] = [content.length, content.length + 2];
    content.push(
      { type: "element", tag: "h2", children: ["Once more"], line: 1 },
      { type: "element", tag: "p", children: ["Do it again."], line: 1 },
    );
    exercises.splice(1, Infinity, { ...exercises[0], task, hints: [] });
  });
  const [first, second] = [1, 2].map((n) => page.getByRole("region", { name: `Task ${n}` }));
  await school.open("lesson/sum?sdk=python");
  await school.write("# the first");

  await school.button("Work on this").click();
  await school.expectCode("Marigold");
  await school.button("Solution").click();
  await school.button("Replace my code with this").click();
  await school.button("Check").click();
  await expect(second.getByRole("img", { name: "Solved" })).toBeVisible();
  await expect(first.getByRole("img", { name: "Solved" })).toHaveCount(0);
  await expectAccessible(page);

  await page.reload();
  await expect(second).toBeInViewport();
  await school.expectCode("CombinePerKey");
  await school.button("Work on this").click();
  await school.expectCode("# the first");
  const keys = await page.evaluate(() => Object.keys(localStorage).join(" "));
  expect(keys).toMatch(/:draft:lesson%2Fsum:python:python/);
  expect(keys).toMatch(/:done:sum%232:python/);
});
