// Each folder in `releases` holds what that release's page saved, exported and linked to, for one
// and the same learner. Learners still have such things, so those files must never be changed.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type School, test, WITH_TOUCH } from "./support/school";

const RELEASES = join(import.meta.dirname, "releases");

test.use(WITH_TOUCH);

async function expectTheLearnersWork(school: School): Promise<void> {
  await school.open("");
  await expect(school.page).toHaveURL(/#\/lesson\/sum\?sdk=typescript$/);
  await school.expectCode(`console.log("half done");`);
  await school.button("Course outline").click();
  await expect(school.page.getByRole("link", { name: "(done)" })).toHaveText([/^Count/]);
  await school.button("Close").click();

  await school.open("playground?sdk=python");
  await school.expectCode(`print("crème brûlée 🥕")`);
}

// Hand-ins are read by the command line: `instructor.spec.ts` grades those.
const hasPageFiles = (release: string) => existsSync(join(RELEASES, release, "storage.json"));

test("a TypeScript draft that 0.1.0 saved under another SDK is the one that opens", async ({
  page,
  school,
}) => {
  const saved = readFileSync(join(RELEASES, "0.1.0/storage.json"), "utf8");
  const underPython = saved.replace("sum:typescript:typescript", "sum:python:typescript");
  await page.goto("logo.svg");
  await page.evaluate((all) => void Object.assign(localStorage, all), JSON.parse(underPython));
  await school.open("lesson/sum?sdk=python");
  await expect(school.tab("TypeScript")).toHaveAttribute("aria-selected", "true");
  expect(await school.run()).toEqual(["half done"]);

  await school.open("lesson/count?sdk=python");
  await expect(school.tab("Python")).toHaveAttribute("aria-selected", "true");
});

for (const release of readdirSync(RELEASES).filter(hasPageFiles)) {
  const read = (name: string) => JSON.parse(readFileSync(join(RELEASES, release, name), "utf8"));

  test(`what release ${release} saved in the browser opens`, async ({ page, school }) => {
    await page.goto("logo.svg");
    await page.evaluate((saved) => void Object.assign(localStorage, saved), read("storage.json"));
    await expectTheLearnersWork(school);
  });

  test(`the progress file and share links of release ${release} open`, async ({ page, school }) => {
    await school.open("playground?sdk=typescript");
    await school.button("Course outline").click();
    await page
      .locator("dialog input[type=file]")
      .setInputFiles(join(RELEASES, release, "progress.json"));
    await expect(page.getByRole("link", { name: "(done)" })).toBeVisible();
    await school.button("Close").click();
    await expectTheLearnersWork(school);

    for (const { route, source, seed } of read("links.json")) {
      await school.open(route);
      await expect(school.tab("Shared")).toHaveAttribute("aria-selected", "true");
      await school.expectCode(source);
      await expect(page.getByRole("textbox", { name: "Seed" })).toHaveValue(seed);
    }

    const { route, title } = read("lesson-link.json");
    await school.open(route);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  });
}
