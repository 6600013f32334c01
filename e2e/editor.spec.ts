import { expect, test } from "./support/school";

const PLAYGROUND = "playground?sdk=typescript";
const MONACO = /\/monaco-[^/]*\.(js|css)$/;

test("the editor knows the flavours' names, documentation and types", async ({ school, page }) => {
  const suggestions = page.locator(".suggest-widget");
  await school.open(PLAYGROUND);

  await test.step("a type error is underlined and explained", async () => {
    await school.write(`import { Create } from "beam/java";\nCreate.off(1);\n`);
    await expect(school.editor.locator(".squiggly-error")).toHaveCount(1);
    await page.keyboard.press("F8");
    await expect(school.editor).toContainText("Property 'off' does not exist");
    await page.keyboard.press("Escape");
  });

  await test.step("completion imports a name, and lists its members", async () => {
    await school.write(`import { Create } from "beam/java";\n`);
    await page.keyboard.type("Coun");
    await expect(suggestions).toContainText("import from beam/java");
    await page.keyboard.press("Tab");
    await school.expectCode("import { Count, Create }");
    await page.keyboard.type(".per");
    await expect(suggestions).toContainText(/perElement.*perKey/);
    await page.keyboard.press("Tab");
    await expect(school.editor.locator(".squiggly-error")).toHaveCount(0);
  });

  await test.step("a hover shows the documentation", async () => {
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("F1");
    await expect(page.locator(".monaco-hover p").first()).toContainText(/element/i);
  });
});

test("the keyboard runs the code, goes to an error, indents, and leaves the editor", async ({
  school,
  page,
}) => {
  await school.open(PLAYGROUND);
  await school.write(`console.log("by keyboard");\n`);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(school.console).toHaveText("by keyboard");

  await school.run(`const a = 1;\nconst b = ;\n`);
  await school.button("Line 2").click();
  await page.keyboard.type("40");
  await school.expectCode("const b = 40;");

  const input = school.editor.getByRole("textbox");
  await page.keyboard.press("Tab");
  await expect(input).toBeFocused();
  await expect(input).toHaveAccessibleName(/Esc, then Tab/);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(school.editor.locator(":focus")).toHaveCount(0);
});

test("without Monaco one can edit and run, and Retry brings it", async ({ school, page }) => {
  await page.route(MONACO, (route) => route.abort());
  await school.open(PLAYGROUND);
  await expect(school.editor.getByRole("alert")).toContainText("did not load");

  await school.editor.getByRole("textbox").fill(`console.log("plain")`);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(school.console).toHaveText("plain");

  await page.unroute(MONACO);
  await school.button("Retry").click();
  await school.expectCode(`console.log("plain")`);
  await expect(school.editor.locator(".view-lines")).toHaveCSS("position", "absolute");
  await expect(school.editor.locator(".overflow-guard")).toHaveCSS("overflow", "hidden");
});

test("typing goes on where it was when Monaco arrives", async ({ school, page }) => {
  const held = [];
  await page.route(MONACO, (route) => held.push(route));
  await school.open(PLAYGROUND);
  await school.editor.getByRole("textbox").fill("// 13");
  await page.keyboard.press("ArrowLeft");

  await Promise.all(held.map((route) => route.continue()));
  await page.unroute(MONACO);
  await expect(school.editor).toHaveAttribute("data-editor", "monaco");
  await page.keyboard.type("2");
  await school.expectCode("// 123");
});
