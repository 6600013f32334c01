import type { Page } from "@playwright/test";
import { COURSE_INDEX_FILE } from "../src/course/types";
import { expectAccessible } from "./support/axe";
import { builtIndex } from "./support/course";
import { expect, test } from "./support/school";

function rowOf(page: Page, title: string) {
  return page
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name: title, exact: true }) });
}

test("the table is filtered by any name, and leads to an example that runs", async ({
  page,
  school,
}) => {
  await school.open("playground?sdk=python");
  await page.getByRole("link", { name: "Reference" }).click();
  await expect(rowOf(page, "Count each element").getByRole("cell")).toHaveText([
    "Count.perElement",
    "Count.PerElement",
    "stats.Count",
    "countPerElement",
    "countByValue",
    "via groupBy",
    "Count",
  ]);

  const filter = page.getByRole("searchbox", { name: "Filter the transforms" });
  await filter.pressSequentially("fold_by_key");
  await expect(page.getByText("1 transform", { exact: true })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "foldByKey" }).click();

  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Combine per key");
  await expect(school.sdk("python")).toBeChecked();
  expect(await school.run()).toContain("KV{cod, 12}");
  await expectAccessible(page);

  await page.goBack();
  await expect(filter).toHaveValue("fold_by_key");
});

test("search finds a transform, whose example follows the switch and reads its file", async ({
  page,
  school,
}) => {
  await school.open("about?sdk=go");
  await page.keyboard.press("ControlOrMeta+K");
  await page.getByRole("combobox").fill("ReadAllFromText");
  await page.getByRole("option").filter({ hasText: "Read text" }).click();
  await expect(school.text).toContainText(`textio.Read(s, "data/tides.txt")`);
  expect((await school.run()).join()).toContain("Elm: high 06:10");

  await school.sdk("typescript").check();
  await school.text
    .getByRole("region", { name: "In TypeScript" })
    .getByRole("button", { name: "Try it" })
    .click();
  expect((await school.output()).sort()).toEqual(["high 06:10", "low 12:25"]);
});

test("on a phone, and in a course without its lessons, it fits and links to none", async ({
  page,
  school,
}) => {
  const course = builtIndex();
  course.modules = [
    { ...course.modules[0], lessons: [{ ...course.modules[0].lessons[0], id: "own" }] },
  ];
  await page.route(`**/${COURSE_INDEX_FILE}`, (route) => route.fulfill({ json: course }));
  await page.setViewportSize({ width: 375, height: 720 });
  const lessonLinks = page.locator(`main a[href^="#/lesson/"]`);

  await school.open("reference?sdk=go&find=regex");
  await expect(page.getByRole("link", { name: "Regex.find" })).toHaveCount(2);
  expect(await page.locator(".reference").evaluate((pane) => pane.scrollWidth)).toBeLessThanOrEqual(
    375,
  );
  await expectAccessible(page);
  await page.getByRole("link", { name: "Regular expressions" }).click();
  await expect(school.text).toContainText("Go has no such transform here.");

  for (const [route, title] of [
    ["reference", "Reference"],
    ["reference/count", "Count"],
    ["reference/nope", "Nothing here"],
  ]) {
    await school.open(route);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(lessonLinks).toHaveCount(0);
  }
});
