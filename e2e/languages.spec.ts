import { readFileSync } from "node:fs";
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
    for (const language of new Set(["TypeScript", LANGUAGES[sdk].name])) {
      await school.tab(language).click();
      expect(await school.run()).toContain(counted[sdk]);
    }
  }
});

test("Python has its own draft and a live equivalent, which can be carried over", async ({
  page,
  school,
}) => {
  await school.open("playground?sdk=python");
  await school.write("// my TypeScript");
  await school.tab("Python").click();
  await school.button("Live TypeScript").click();
  const equivalent = page.locator(".equivalent");

  await school.write("x = (");
  await expect(equivalent.getByRole("button", { name: "Line 1" })).toBeVisible();
  await expect(school.button("Edit as TypeScript")).toBeDisabled();
  expect(await school.run(DOUBLING)).toEqual(["42"]);
  await expect(equivalent).toContainText("(half) =>");

  await school.button("Edit as TypeScript").click();
  await expect(school.tab("TypeScript")).toHaveAttribute("aria-selected", "true");
  expect(await school.run()).toEqual(["42"]);
  await school.button("Undo").click();
  await school.expectCode("// my TypeScript");
  await school.tab("Python").click();
  await school.expectCode("lambda half");
});

test("Download as project sends a mirror flavour to its own language, and zips that", async ({
  page,
  school,
}) => {
  await school.open("playground?sdk=python");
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
  await school.tab("Python").click();
  await school.run(DOUBLING);
  await expect(school.console).toContainText("The mapper did not load (its script");

  await context.unroute(/mapper-worker/);
  await school.button("Retry").click();
  await expect(school.console).toContainText(/The mapper did not load \((?!its script)/);

  await context.unrouteAll();
  await school.button("Retry").click();
  await expect(school.console).toHaveText("42");
});
