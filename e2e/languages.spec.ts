import { readFileSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { LANGUAGES, SDKS } from "../src/languages";
import { expect, test } from "./support/school";

const DOUBLING = `import apache_beam as beam

with beam.Pipeline() as p:
    p | beam.Create([21]) | beam.Map(lambda half: half * 2) | beam.Map(print)
`;

test("the playground's starters run in every SDK and language", async ({ school }) => {
  const counted = {
    java: "KV{to, 2}",
    python: "('to', 2)",
    go: "Elm: (to,2)",
    typescript: "{ element: 'to', count: 2 }",
  };
  for (const sdk of SDKS) {
    await school.open(`playground?sdk=${sdk}`);
    await expect(school.sdk(sdk)).toBeChecked();
    for (const language of new Set([LANGUAGES[sdk].name, "TypeScript"])) {
      await school.tab(language).click();
      expect(await school.run()).toContain(counted[sdk]);
    }
  }
});

test("the TypeScript tab follows the Python, marks matching lines, and has a draft of its own", async ({
  page,
  school,
}) => {
  const origin = page.locator(".editors-origin");
  const markedIn = (editor: Locator) => () =>
    editor.evaluate((pane) => {
      const top = (line: Element) => line.getBoundingClientRect().top;
      const tops = [...pane.querySelectorAll(".highlighted-line")].map(top);
      const lines = [...pane.querySelectorAll(".view-line")].filter((line) =>
        tops.includes(top(line)),
      );
      return lines.map((line) => line.textContent).join("");
    });

  await school.open("playground?sdk=python");
  await school.write("x = (");
  await school.tab("TypeScript").click();
  await school.button("Line 1").click();
  await expect(school.tab("Python")).toHaveAttribute("aria-selected", "true");

  await school.write(DOUBLING);
  await school.tab("TypeScript").click();
  await school.editor.getByText("21").click();
  await expect.poll(markedIn(origin)).toContain("21");
  await origin.getByText("Pipeline").click();
  await expect.poll(markedIn(school.editor)).toMatch(/^const.*Pipeline\(\);p.run\(\);$/);
  expect(await school.run()).toEqual(["42"]);

  expect(await school.run(`console.log("my TypeScript")`)).toEqual(["my TypeScript"]);
  await page.reload();
  await school.expectCode("my TypeScript");
  await school.button("Reset").and(page.locator("[aria-disabled=false]")).click();
  await school.expectCode("(half)");
  await page.reload();
  await school.expectCode("lambda half");
});

test("code in another language is recognised, and can be taken there", async ({ page, school }) => {
  await school.open("playground?sdk=java");
  await school.write("// my Java");
  await school.write(DOUBLING);
  await expect(page.getByText("This looks like Python")).toBeVisible();
  await school.button("Switch to Python").click();
  await expect(school.sdk("python")).toBeChecked();
  expect(await school.run()).toEqual(["42"]);

  await school.run("console.log(7) // :)");
  await school.button("Switch to TypeScript").click();
  await expect(school.sdk("python")).toBeChecked();
  expect(await school.run()).toEqual(["7"]);

  await school.sdk("java").check();
  await school.expectCode("// my Java");
});

test("Download as project sends a mirror flavour to its own language, and zips that", async ({
  page,
  school,
}) => {
  await school.open("playground?sdk=python");
  await school.tab("TypeScript").click();
  await school.write(`import beam from "beam/python";`);
  await school.button("Download as project").click();
  await school.button("Open my Python code").click();
  await school.write(DOUBLING);

  await school.button("Download as project").click();
  const downloading = page.waitForEvent("download");
  await school.button("Download pipeline.zip").click();
  const files = unzipSync(readFileSync(await (await downloading).path()));
  expect(Object.keys(files)).toContain("pipeline/README.md");
  expect(Object.values(files).map((bytes) => strFromU8(bytes))).toContain(DOUBLING);
});

test("if the mapper does not load, Retry loads it", async ({ context, school }) => {
  for (const part of [/mapper-worker/, /tree-sitter-python/]) {
    await context.route(part, (route) => route.abort());
  }
  await school.open("playground?sdk=python");
  await school.run(DOUBLING);
  await expect(school.console).toContainText("The mapper did not load (its script");

  await context.unroute(/mapper-worker/);
  await school.button("Retry").click();
  await expect(school.console).toContainText(/The mapper did not load \((?!its script)/);

  await context.unrouteAll();
  await school.button("Retry").click();
  await expect(school.console).toHaveText("42");
});
