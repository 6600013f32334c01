import { readFileSync } from "node:fs";
import { changeLesson } from "./support/course";
import { expect, test, WITH_TOUCH } from "./support/school";

test.use(WITH_TOUCH);

function copying(from: string): string {
  return `import beam, { print } from "beam/python";
const p = beam.Pipeline();
const lines = p.apply(beam.io.ReadFromText("${from}"));
lines.apply(beam.Map(print));
lines.apply(beam.io.WriteToText("copy"));
p.run();`;
}

test("a pipeline reads the lesson's data and the learner's files, and its own can be downloaded", async ({
  page,
  school,
}) => {
  await page.route("**/tides.txt", (route) => route.fulfill({ body: "high\n" }));
  await changeLesson(page, "sum", (lesson) => {
    lesson.data = [{ name: "tides.txt", file: "course/tides.txt", bytes: 5 }];
  });
  await school.open("lesson/sum?sdk=typescript");
  expect(await school.run(copying("tides.txt"))).toEqual(["high"]);

  await school.tab(/^Files/).click();
  await expect(page.getByRole("list", { name: "The lesson's data" })).toContainText("tides.txt");
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: /^Download copy/ }).click();
  expect(readFileSync(await (await downloading).path(), "utf8")).toBe("high\n");

  const text = "café,1\r\ncrème brûlée,2\r\n";
  const saved = {
    "marked.csv": Buffer.from(`\uFEFF${text}`),
    "wide.csv": Buffer.from(`\uFEFF${text}`, "utf16le"),
    "windows.csv": Buffer.from(text, "latin1"),
    "picture.png": Buffer.from([
      0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73, 72, 68, 82,
    ]),
  };
  await page
    .locator("input[type=file]")
    .setInputFiles(
      Object.entries(saved).map(([name, buffer]) => ({ name, buffer, mimeType: "text/csv" })),
    );
  await expect(page.getByText("picture.png is not a text file")).toBeVisible();
  for (const name of ["marked.csv", "wide.csv", "windows.csv"]) {
    expect((await school.run(copying(name))).sort()).toEqual(["café,1", "crème brûlée,2"]);
  }
});
