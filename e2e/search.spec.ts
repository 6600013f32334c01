import { expect, test } from "./support/school";

test("search opens from the editor by keyboard, and leads to a lesson", async ({
  page,
  school,
}) => {
  await school.open("lesson/count?sdk=go");
  await school.write("// typing");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.type("zzzzqq");
  await expect(page.getByRole("dialog")).toContainText("0 results");

  await page.getByRole("combobox", { name: "Search the course" }).fill("harbour baker");
  await expect(page.getByRole("dialog").getByRole("option", { selected: true })).toContainText(
    "Sum",
  );
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Sum");
  await expect(school.sdk("go")).toBeChecked();
});
