import {
  appendFileSync,
  cpSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { builtIndex, lessonFileOf } from "./support/course";
import { expect, School, test } from "./support/school";
import { SITE_FOLDER } from "./support/site";
import { hostFolders } from "./support/static-host";

test.use({ serviceWorkers: "allow" });

const READY = "Ready to work offline";

test("after one visit the whole course works with the network off", async ({ page, school }) => {
  const host = await hostFolders({ "/school/": SITE_FOLDER });
  const site = `${host.origin}/school/`;
  await school.open("lesson/count?sdk=go", site);
  await expect(page.getByText(READY)).toBeAttached();
  host.close();

  await page.goto("about:blank");
  await school.open("lesson/sum?sdk=java", site);
  await school.expectCode("org.apache.beam");
  expect(await school.run()).toContain("KV{Marigold, 3}");

  const { files } = builtIndex();
  const served = await page.evaluate(
    (all) => Promise.all(all.map(async (file) => (await fetch(file)).ok)),
    files,
  );
  expect(served).toEqual(files.map(() => true));
});

/** Changes a lesson, and gives the Files pane's code another name, as a new build would. */
function deployAgain(folder: string): void {
  const rewrite = (file: string, from: string, to: string) =>
    writeFileSync(
      join(folder, file),
      readFileSync(join(folder, file), "utf8").replaceAll(from, to),
    );
  rewrite(lessonFileOf("sum"), '"title":"Sum"', '"title":"Sum, revised"');
  const chunk = readdirSync(join(folder, "assets")).find((name) =>
    /^files-pane.*\.js$/.test(name),
  )!;
  renameSync(join(folder, "assets", chunk), join(folder, "assets", `new-${chunk}`));
  rewrite("sw.js", chunk, `new-${chunk}`);
  appendFileSync(join(folder, "sw.js"), "// course revised\n");
}

test("a new deployment is offered, loses no draft and strands no tab", async ({
  page,
  context,
  school,
}, testInfo) => {
  const folder = testInfo.outputPath("site");
  cpSync(SITE_FOLDER, folder, { recursive: true });
  const host = await hostFolders({ "/school/": folder });
  const site = `${host.origin}/school/`;
  await school.open("lesson/sum?sdk=go", site);
  await school.write("// half done");
  await expect(page.getByText(READY)).toBeAttached();
  await expect(school.button("Update")).toHaveCount(0);

  deployAgain(folder);
  const newer = new School(await context.newPage());
  await newer.open("lesson/sum?sdk=go", site);
  await expect(newer.button("Update")).toBeVisible();
  await expect(newer.page.getByRole("heading", { level: 1 })).toHaveText("Sum");
  await newer.button("Update").click();
  await expect(newer.page.getByRole("heading", { level: 1 })).toHaveText("Sum, revised");
  await newer.expectCode("// half done");

  // The first tab was not forced, and still gets code that the server no longer has.
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Sum");
  await school.tab("Files").click();
  await expect(school.button("Add a file")).toBeVisible();
  await newer.page.close();
  await school.button("Update").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Sum, revised");
  await school.expectCode("// half done");
  await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
  host.close();
});
