import { gzipSync } from "node:zlib";
import { changeLesson, lessonFileOf } from "./support/course";
import { expect, test, WITH_TOUCH } from "./support/school";

test.use(WITH_TOUCH);

test("a lesson is readable, with its starter, within 150 KB", async ({ page, school }) => {
  // Scripts that the page itself does not name are held back for good.
  const html = await (await page.request.get("")).text();
  let compressed = 0;
  await page.route("**/*", async (route) => {
    const { pathname } = new URL(route.request().url());
    if (/\.(js|css|wasm)$/.test(pathname) && !html.includes(pathname.split("/").at(-1)!)) return;
    const response = await route.fetch();
    const size = gzipSync(await response.body()).length;
    compressed += size;
    await route.fulfill({ response });
  });

  await school.open("lesson/count?sdk=java");
  await expect(school.text.locator(".token-string").first()).toBeVisible();
  await expect(school.editor.locator(".token-keyword").first()).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  expect(compressed).toBeGreaterThan(50_000);
  expect(compressed).toBeLessThan(150_000);
});

test("Run is queued while the compiler loads, and a failed load can be retried", async ({
  context,
  school,
}) => {
  let letFail = () => {};
  const failing = new Promise<void>((resolve) => (letFail = resolve));
  await context.route("**/esbuild*.wasm", (route) => failing.then(() => route.abort()));
  await school.open("playground?sdk=python");
  await school.button("Run").click();
  await expect(school.status).toContainText("Queued");

  letFail();
  await expect(school.status).toContainText("Could not start");
  await context.unrouteAll();
  await school.button("Retry").click();
  expect(await school.output()).toContain("('to', 2)");
});

test("a lesson or a view that did not load can be retried", async ({ page, school }) => {
  await page.route(`**/${lessonFileOf("sum")}`, (route) => route.fulfill({ status: 503 }));
  await page.route("**/files-pane*", (route) => route.abort());
  await school.open("lesson/sum");
  await expect(school.alert("503")).toBeVisible();
  await page.unroute(`**/${lessonFileOf("sum")}`);
  await school.button("Retry").click();

  await school.tab("Files").click();
  await expect(school.alert("Could not load the files")).toBeVisible();
  await page.unrouteAll();
  await school.button("Retry").click();
  await expect(school.button("Add a file")).toBeVisible();
});

test("a lesson is fetched once a link to it has the focus", async ({ page, school }) => {
  await school.open("lesson/count");
  const fetched = page.waitForResponse(`**/${lessonFileOf("sum")}`);
  await page.getByRole("link", { name: /^Next/ }).focus();
  expect((await fetched).ok()).toBe(true);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Count");
});

test("a fault in one view leaves the others working", async ({ page, school }) => {
  await changeLesson(page, "sum", ({ views }) => {
    views.python!.content.push({ type: "element", tag: "br", children: ["not allowed"] });
  });
  await school.open("lesson/sum?sdk=python");
  await expect(school.alert("Could not show the text")).toBeVisible();
  expect(await school.run()).not.toEqual([]);
  await school.sdk("go").check();
  await expect(school.text).toContainText("stats.Sum");
});

test("the site has a security policy, carries its licences, and disowns Apache", async ({
  page,
  school,
}) => {
  await school.open("about");
  await expect(page.locator("meta[http-equiv=Content-Security-Policy]")).toHaveAttribute(
    "content",
    /^default-src 'none'/,
  );
  await expect(school.text).toContainText("not an Apache project");
  const notices = await (await page.request.get("licences.txt")).text();
  for (const name of [
    "react",
    "monaco-editor",
    "esbuild-wasm",
    "web-tree-sitter",
    "workbox-core",
  ]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
  expect(notices).toContain("SIL Open Font License");
});
