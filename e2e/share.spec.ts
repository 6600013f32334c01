import { expect, test, WITH_TOUCH } from "./support/school";

test.use(WITH_TOUCH);

test("a share link carries code, language and seed, and neither runs nor replaces a draft", async ({
  page,
  school,
}) => {
  await school.open("lesson/sum?sdk=python");
  await school.write(`print("shared 🥕")`);
  await page.getByRole("textbox", { name: "Seed" }).fill("77");
  await school.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await school.button("Close").click();
  await school.write("# my own work");

  await page.goto("about:blank");
  await page.goto(link);
  await expect(school.tab("Shared")).toHaveAttribute("aria-selected", "true");
  await expect(page.getByRole("textbox", { name: "Seed" })).toHaveValue("77");
  await expect(school.status).toHaveText("Ready");
  await expect(school.console).toHaveText("");
  expect(await school.run()).toEqual(["shared 🥕"]);

  await school.write(`print("shared, and changed")`);
  await page.reload();
  await school.expectCode("shared, and changed");
  await expect(school.tab(/Shared/)).toHaveCount(1);

  await school.tab("Python").click();
  await school.expectCode("# my own work");
});
