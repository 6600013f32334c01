import type { Snippet } from "../src/course/types";
import { LANGUAGES, SDKS } from "../src/languages";
import { builtLesson, changeLesson } from "./support/course";
import { expect, test } from "./support/school";

for (const sdk of SDKS) {
  test(`Count and Sum run, and can be solved, in ${LANGUAGES[sdk].name}`, async ({
    page,
    school,
  }) => {
    for (const id of ["count", "sum"]) {
      const { title, views } = builtLesson(id);
      await school.open(`lesson/${id}?sdk=${sdk}`);
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);

      const snippets = views[sdk]!.content.filter(
        (node): node is Snippet => typeof node !== "string" && node.type === "snippet",
      );
      expect(snippets.length).toBeGreaterThan(1);
      for (const [index, { output }] of snippets.entries()) {
        await school.button("Try it").nth(index).click();
        expect((await school.output()).sort()).toEqual(output!.text.trimEnd().split("\n").sort());
      }

      expect(await school.run()).not.toEqual([]);
      await expect(school.status).toContainText("Finished");

      await school.write(views[sdk]!.exercises[0].solution!.text);
      await school.button("Check").click();
      await expect(school.verdict).toHaveText("Solved");
    }
  });
}

test("the SDK switch changes text, blocks and editor, keeps the place, and is remembered", async ({
  page,
  school,
}) => {
  // Low enough for the second heading to scroll to the top.
  await page.setViewportSize({ width: 1366, height: 680 });
  await school.open("lesson/sum?sdk=java");
  await expect(school.text).toContainText("Sum.integersPerKey()");
  await school.expectCode("org.apache.beam");
  const heading = school.text.getByRole("heading", { level: 2 }).nth(1);
  await heading.evaluate((element) => element.scrollIntoView());
  const before = (await heading.boundingBox())!.y;

  await school.sdk("typescript").check();
  await expect(school.text).toContainText("combiners.sum");
  await expect(school.text).not.toContainText("integersPerKey");
  await school.expectCode("apache-beam");
  expect(Math.abs((await heading.boundingBox())!.y - before)).toBeLessThan(16);

  await school.sdk("go").check();
  await page.goto("");
  await expect(school.sdk("go")).toBeChecked();
  await expect(page).toHaveURL(/#\/lesson\/sum\?sdk=go$/);
});

test("a block is copied, translated and opened without touching the draft", async ({
  page,
  context,
  school,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await school.open("lesson/sum?sdk=python");
  await school.write("// my draft");
  const block = school.text.getByRole("figure").first();
  await expect(block.locator(".token-number").first()).toBeVisible();

  await block.getByRole("button", { name: "Copy" }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("| beam.Create(");
  await block.getByRole("button", { name: "TypeScript" }).click();
  await expect(block).toContainText(".apply(");

  await block.getByRole("button", { name: "Edit" }).click();
  await school.expectCode("CombineGlobally");
  expect(await school.run()).toEqual([await block.locator(".expected-output pre").innerText()]);
  await school.button("Close this tab").click();
  await school.expectCode("// my draft");

  await school.button("Show a hint").click();
  await expect(page.getByRole("note")).toHaveCount(1);
  await school.button("Show another hint").click();
  await expect(page.getByRole("note")).toHaveCount(2);
});

test("a lesson that the SDK lacks says so and offers the others", async ({ page, school }) => {
  await changeLesson(page, "sum", (lesson) => {
    lesson.sdks = ["java", "python"];
    lesson.views = { java: lesson.views.java, python: lesson.views.python };
  });
  await school.open("lesson/sum?sdk=go");
  await expect(school.text).toContainText("not available in Go");
  await school.button("Read it in Java").click();
  await expect(school.text).toContainText("Sum.integersPerKey()");

  await school.open("lesson/no-such%ZZ-lesson");
  await expect(page.getByRole("main")).toContainText('no lesson called "no-such%ZZ-lesson"');
});
