import { mkdirSync, truncateSync, writeFileSync } from "node:fs";
import { constants, deflateRawSync } from "node:zlib";
import { LIMITS } from "../src/model/limits";
import { toShareQuery } from "../src/ui/share/share-query";
import { expect, test, WITH_TOUCH } from "./support/school";

test.use(WITH_TOUCH);
test.beforeEach(({ school }) => school.open("playground?sdk=typescript"));

function programOf(bytes: number): string {
  return `console.log("ran"); //`.padEnd(bytes, "x");
}

test("a program runs just below 1 MB, and is refused and kept well above", async ({
  page,
  school,
}) => {
  expect(await school.run(programOf(LIMITS.sourceBytes - 10))).toEqual(["ran"]);
  expect(await school.run(programOf(LIMITS.sourceBytes * 2))).toEqual([]);
  await expect(school.console).toContainText("1 MB");
  await school.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("more than the 1 MB");
  await page.reload();
  await school.expectCode(`console.log("ran")`);
});

test("a share link opens just below 1 MB, and one of a gigabyte is refused", async ({ school }) => {
  await school.write("// my draft");
  const query = toShareQuery({
    source: programOf(LIMITS.sourceBytes - 10),
    language: "typescript",
  });
  await school.open(`playground?${query}`);
  await expect(school.tab("Shared")).toBeVisible();
  expect(await school.run()).toEqual(["ran"]);

  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, "x"), {
    finishFlush: constants.Z_FULL_FLUSH,
  });
  const bomb = Buffer.concat([...Array(1024).fill(megabyte), deflateRawSync("")]);
  await school.open(`playground?language=python&code=1.${bomb.toString("base64url")}`);
  await expect(school.alert("more than 1 MB")).toBeVisible();
  await school.tab("TypeScript").click();
  await school.expectCode("// my draft");
});

test("source maps just below the nesting limit, and is refused well above", async ({ school }) => {
  const nested = (depth: number) => `print(${"(".repeat(depth)}1${")".repeat(depth)})`;
  await school.sdk("python").check();
  expect(await school.run(nested(LIMITS.nesting - 10))).toEqual(["1"]);
  expect(await school.run(nested(LIMITS.nesting * 50))).toEqual([]);
  await expect(school.console).toContainText(String(LIMITS.nesting));
});

test("a lesson opens just below its limits of size and nesting, and is refused well above", async ({
  page,
  school,
}) => {
  const openLesson = (markdown: string) =>
    page
      .locator(".studio input[type=file]")
      .setInputFiles({ name: "mine.md", mimeType: "text/markdown", buffer: Buffer.from(markdown) });
  const nested = (depth: number) =>
    `# Deep\n\n${'{{if (eq .Sdk "python")}}'.repeat(depth)}The seabed${"{{end}}".repeat(depth)}\n`;
  const long = (bytes: number) => `# Long\n\n{{/* ${"x".repeat(bytes - 30)} */}}\n`;

  await school.open("studio?sdk=python");
  await openLesson(nested(LIMITS.nesting - 1));
  await expect(school.text).toContainText("The seabed");
  await openLesson(nested(LIMITS.nesting * 50));
  await expect(page.getByLabel("Problems")).toContainText(String(LIMITS.nesting));

  await openLesson(long(LIMITS.sourceBytes));
  await expect(school.text).toContainText("Long");
  await openLesson(long(LIMITS.sourceBytes * 5).replace("Long", "Longer"));
  await expect(school.alert("larger than 1 MB")).toBeVisible();
  await expect(school.text).not.toContainText("Longer");
});

test("a data file is taken at 50 MB, and refused well above", async ({
  page,
  school,
}, testInfo) => {
  mkdirSync(testInfo.outputDir, { recursive: true });
  const [large, huge] = ["large.txt", "huge.txt"].map((name) => testInfo.outputPath(name));
  writeFileSync(large, Buffer.alloc(LIMITS.dataFileBytes, "a line of text\n"));
  writeFileSync(huge, "");
  truncateSync(huge, LIMITS.dataFileBytes * 4);

  await school.tab("Files").click();
  await page.locator("input[type=file]").setInputFiles([large, huge]);
  await expect(school.alert("huge.txt is 200.0 MB, over the limit")).toBeVisible();
  await expect(page.getByRole("list", { name: "Your files" })).toHaveText(
    /^large.txt50.0 MB · utf-8$/,
  );
});

test("a run that times out keeps its output and draft, and the limit can be raised", async ({
  page,
  school,
}) => {
  const slow = `console.log("begun"); setTimeout(() => console.log("ended"), 6000);`;
  await page.getByRole("combobox", { name: "Time limit" }).selectOption("5 s");
  expect(await school.run(slow)).toEqual(["begun"]);
  await expect(school.status).toContainText("Timed out");
  await school.expectCode(slow);
  await school.button("Try again with 30 s").click();
  expect(await school.output()).toEqual(["begun", "ended"]);
});

test("the console keeps all up to its limits, and counts the rest", async ({ school }) => {
  const printing = (count: number, what: string) =>
    `for (let i = 1; i <= ${count}; i++) console.log(${what});`;

  const drawn = await school.run(printing(LIMITS.consoleLines, "i"));
  expect(drawn.length).toBeLessThan(100);
  await expect(school.console.locator(".console-line").last()).toHaveText("100000");

  await school.write(printing(Infinity, "i"));
  await school.button("Run").click();
  await expect(school.status).toContainText("Running · 100,000 lines");
  await school.button("Stop").click();
  await expect(school.console).toContainText(/100000The console is full: [\d,]+ more lines/);
  await school.expectCode("i <= Infinity");

  const longest = LIMITS.consoleLineCharacters;
  const [whole, cut] = await school.run(
    `console.log("x".repeat(${longest})); console.log("y".repeat(1e6));`,
  );
  expect(whole).toHaveLength(longest);
  expect(cut.length).toBeLessThan(longest + 100);

  await school.run(printing(2000, `"x".repeat(${longest})`));
  await expect(school.console).not.toContainText("The console is full");
  await school.run(printing(6000, `"x".repeat(${longest})`));
  await expect(school.console).toContainText("The console is full");
});
