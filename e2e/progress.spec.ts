import { expect, School, test } from "./support/school";

test("Check shows what is missing and extra, and the solution replaces the draft only when asked", async ({
  page,
  school,
}) => {
  await school.open("lesson/sum?sdk=python");
  await school.button("Check").click();
  await expect(school.verdict).toHaveText("Not solved yet");
  await expect(page.getByRole("group", { name: "Missing" })).toContainText("('Marigold', 295)");
  await expect(page.getByRole("group", { name: "Extra" })).toContainText("('Marigold', 3)");

  await school.write(`print("('Marigold', 295)\\n('Osprey', 105)\\n('Limpet', 15)")`);
  await school.button("Check").click();
  await expect(school.verdict).toHaveText("Not solved yet");

  await school.button("Solution").click();
  await expect(page.getByRole("dialog")).toContainText("CombinePerKey");
  await expect(page.getByRole("dialog").locator(".line-insert").first()).toBeVisible();
  await school.button("Close").click();
  await school.expectCode(`print("('Marigold'`);

  await school.button("Solution").click();
  await school.button("Replace my code with this").click();
  await school.button("Check").click();
  await expect(school.verdict).toHaveText("Solved");
  await page.reload();
  await school.button("Course outline").click();
  await expect(page.getByRole("link", { name: "(done)" })).toHaveText([/^Sum/]);
});

test("progress moves to another browser as a file, and replaces no draft unasked", async ({
  page,
  browser,
  school,
}) => {
  await school.open("lesson/sum?sdk=go");
  await school.write("// from home");
  await school.button("Course outline").click();
  const downloading = page.waitForEvent("download");
  await school.button("Export progress").click();
  const file = await (await downloading).path();

  const office = new School(await browser.newPage());
  await office.open("lesson/sum?sdk=go");
  await office.write("// from the office");
  await office.button("Course outline").click();
  const input = office.page.locator("dialog input[type=file]");
  await input.setInputFiles({
    name: "notes.json",
    mimeType: "text/plain",
    buffer: Buffer.from("["),
  });
  await expect(office.page.getByText("not a progress file")).toBeVisible();

  await input.setInputFiles(file);
  await expect(office.page.getByText("Kept 1 draft")).toBeVisible();
  await office.expectCode("// from the office");
  await office.button("Use the file's").click();
  await office.expectCode("// from home");
  await office.button("Close").click();
  await office.button("History").click();
  await expect(office.page.getByRole("dialog")).toContainText(/you imported.*from\sthe\soffice/);
  await office.page.close();
});
