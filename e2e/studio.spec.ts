import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { packText } from "../src/ui/share/codec";
import { expect, test } from "./support/school";

const DOUBLING = `---
sdk: python
---
# Café doubles

\`\`\`python
p | beam.Create([21]) | beam.Map(lambda n: n * 2)
\`\`\`
`;

function openFile(page: Page, text: string, encoding: BufferEncoding = "utf8") {
  const file = { name: "mine.md", mimeType: "text/markdown", buffer: Buffer.from(text, encoding) };
  return page.locator(".studio input[type=file]").setInputFiles(file);
}

test("the preview follows the SDK, runs its snippets, and passes its check", async ({
  page,
  school,
}) => {
  await school.open("studio?sdk=java");
  await expect(school.text).toContainText("Sum.integersGlobally");
  await school.sdk("python").check();
  await expect(school.text).toContainText("beam.CombineGlobally(sum)");
  await school.button("Try it").click();
  expect(await school.output()).toEqual(["12"]);

  await school.button("Check lesson").click();
  await expect(page.getByLabel("Problems")).toHaveText(
    "0 problems · 4 matched, 0 mismatched, 0 not run",
  );

  await school.button("Edit").click();
  await expect(school.tab(/Snippet/)).toBeVisible();
  await school.button("Back to writing").click();
  await expect(page.getByLabel("Problems")).toBeVisible();
});

test("a wrong Output is marked, filled from a run, kept and downloaded", async ({
  page,
  school,
}) => {
  await school.open("studio?sdk=python");
  await openFile(
    page,
    `\uFEFF${DOUBLING}\nOutput\n\`\`\`\n41\n\`\`\`\n`.replaceAll("\n", "\r\n"),
    "utf16le",
  );
  await expect(school.text.getByRole("heading", { level: 1 })).toHaveText("Café doubles");

  await school.button("Check lesson").click();
  await expect(page.getByLabel("Problems")).toContainText(/Line 11.*Missing: "41". Extra: "42"/);
  await expect(page.locator(".squiggly-error")).toHaveCount(1);

  await school.button("Fill Output").click();
  await expect(page.locator(".expected-output pre")).toHaveText("42");
  await page.reload();
  const downloading = page.waitForEvent("download");
  await school.button("Download").click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("mine.md");
  expect(readFileSync(await download.path(), "utf8")).toBe(
    `${DOUBLING}\nOutput\n\`\`\`\n42\n\`\`\`\n`,
  );
});

test("typing shows faults, and a dropped file can be undone", async ({ page, school }) => {
  await school.open("studio?sdk=python");
  await page.locator("[data-editor=monaco] .view-line").getByText("# Adding up").click();
  await page.keyboard.press("End");
  await page.keyboard.insertText(" {{end}}");
  await expect(page.getByLabel("Problems")).toContainText("Line 5 This {{end}} has no {{if}}");

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.md"));
    return transfer;
  }, DOUBLING);
  await page.locator(".view-lines").dispatchEvent("drop", { dataTransfer });
  await expect(school.text).toContainText("Café doubles");
  await school.button("Undo").click();
  await expect(page.getByLabel("Problems")).toContainText("has no {{if}}");
});

test("a link gives a student the lesson, and leaves their own studio alone", async ({
  page,
  school,
}) => {
  await school.open("studio?sdk=python");
  await openFile(page, DOUBLING);
  await expect(school.text).toContainText("Café doubles");
  await school.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.evaluate(() => localStorage.clear());

  await page.goto("about:blank");
  await page.goto(link);
  await expect(school.text).toContainText("Café doubles");
  expect(await school.run()).toEqual(["42"]);
  await school.open("studio");
  await expect(school.text).toContainText("Adding up");
});

test("nothing active survives in a lesson that comes by link", async ({ school }) => {
  const hostile = `# <img src=x onerror="throw 1"> Hello
<script>throw 2</script>

<a href="javascript:throw 3" onclick="throw 4">one</a> [two](javascript:throw(5))
![three](https://images.invalid/a.png) <img src="//images.invalid/b.png" onerror="throw 6">
<div style="background: url(https://images.invalid/c.png)">four</div><iframe src="/"></iframe>`;
  await school.open(`studio?lesson=${packText(hostile)}`);
  await expect(school.text).toContainText("<script>throw 2</script>");
  const active = "script, iframe, img, [style], [onclick], [onerror], [href^=javascript]";
  await expect(school.text.locator(active)).toHaveCount(0);
});

test("a damaged or endlessly nested link gets a message", async ({ page, school }) => {
  await school.open(`studio?lesson=${packText(DOUBLING).slice(0, 30)}`);
  await expect(page.getByRole("alert")).toContainText("damaged");
  await school.open(`studio?lesson=${packText(">".repeat(500_000))}`);
  await expect(page.getByRole("alert")).toContainText("nested more than 200 deep");
});
