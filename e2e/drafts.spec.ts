import { changeLesson } from "./support/course";
import { expect, School, test, WITH_TOUCH } from "./support/school";
import { SITE_FOLDER } from "./support/site";
import { hostFolders } from "./support/static-host";

test("a draft is kept per lesson and SDK, survives a reload, and Reset can be undone", async ({
  page,
  school,
}) => {
  await school.open("lesson/sum?sdk=java");
  await school.write("// sum in Java");
  await school.sdk("go").check();
  await school.expectCode("package main");
  await school.open("lesson/count?sdk=java");
  await school.expectCode("org.apache.beam");

  await school.open("lesson/sum?sdk=java");
  await page.reload();
  await school.expectCode("// sum in Java");
  await school.button("Reset").click();
  await school.expectCode("org.apache.beam");
  await school.button("Undo").click();
  await school.expectCode("// sum in Java");

  await test.step("it is kept, with a notice, when the starter changes", async () => {
    await changeLesson(page, "sum", ({ views }) => {
      views.java!.exercises[0].starter!.text = "// a new starter";
    });
    await page.reload();
    await expect(school.alert("starter has changed")).toBeVisible();
    await school.expectCode("// sum in Java");
    await school.button("Keep mine").click();
    await expect(page.getByText("starter has changed")).toHaveCount(0);
  });
});

test.describe("storage", () => {
  test.use(WITH_TOUCH);

  test("what is replaced can be restored after a reload", async ({ page, school }) => {
    await page.addInitScript(() => {
      navigator.storage.persist = async () => Boolean((document.body.dataset.persist = "asked"));
    });
    await school.open("lesson/sum?sdk=python");
    await school.write("# first try");
    await expect(page.locator("body")).toHaveAttribute("data-persist", "asked");
    await school.button("Reset").click();
    await school.write("# second try");
    await school.button("Solution").click();
    await school.button("Replace my code with this").click();

    await page.reload();
    await school.button("History").click();
    await expect(page.locator(".history-entry")).toHaveText([/took the solution/, /pressed Reset/]);
    await page.getByRole("radio", { name: /pressed Reset/ }).check();
    await school.button("Restore").click();
    await school.expectCode("# first try");
  });

  test("edits to a snippet outlive a reload, and the closing of its tab", async ({
    page,
    school,
  }) => {
    await school.open("lesson/sum?sdk=python");
    await school.button("Edit").first().click();
    await school.write("p | beam.Create([7])");
    await page.reload();
    await expect(school.tab("Snippet")).toHaveAttribute("aria-selected", "true");
    expect(await school.run()).toEqual(["7"]);

    await school.button("Close this tab").click();
    await page.reload();
    await school.expectCode("Marigold");
    await expect(school.tab("Snippet")).toHaveCount(0);
    await school.button("History").click();
    await school.button("Restore").click();
    await expect(school.tab("Snippet")).toBeVisible();
    expect(await school.run()).toEqual(["7"]);
  });

  test("two tabs keep each other's work", async ({ context, school }) => {
    const other = new School(await context.newPage());
    await school.open("lesson/sum?sdk=go");
    await other.open("lesson/count?sdk=go");
    await school.write("// first tab");
    await other.write("// second tab");

    await other.open("lesson/sum?sdk=go");
    await other.expectCode("// first tab");
    await other.write("// first tab, carried on");
    await other.write("// first tab, carried on, and on");
    await school.expectCode("carried on, and on");
    await school.button("History").click();
    await expect(school.page.getByRole("radio", { name: /another tab/ })).toHaveCount(1);
    await school.button("Restore").click();
    await expect(other.editor.getByRole("textbox")).toHaveValue("// first tab");
    await school.open("lesson/count?sdk=go");
    await school.expectCode("// second tab");
  });

  test("two courses on one origin keep apart", async ({ school }) => {
    const host = await hostFolders({ "/spring/": SITE_FOLDER, "/autumn/": SITE_FOLDER });
    await school.open("lesson/sum?sdk=go", `${host.origin}/spring/`);
    await school.write("// spring");
    await school.open("lesson/sum?sdk=go", `${host.origin}/autumn/`);
    await school.expectCode("package main");
    await school.write("// autumn");
    await school.open("lesson/sum?sdk=go", `${host.origin}/spring/index.html`);
    await school.expectCode("// spring");
    host.close();
  });

  test("with storage blocked the site works, and says so", async ({ page, school }) => {
    await page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Access is denied.", "SecurityError");
        },
      });
    });
    await school.open("lesson/sum?sdk=typescript");
    await expect(school.alert("blocks storage")).toBeVisible();
    expect(await school.run("console.log(7)")).toEqual(["7"]);
    await school.sdk("java").check();
    await school.sdk("typescript").check();
    await school.expectCode("console.log(7)");
  });

  test("with storage full or corrupt nothing is overwritten", async ({ page, school }) => {
    await school.open("lesson/sum?sdk=go");
    await school.write("// saved");
    const key = await page.evaluate(() =>
      Object.keys(localStorage).find((name) => name.includes(":draft:"))!,
    );
    await page.evaluate((name) => localStorage.setItem(name, '{"version":1,"val'), key);
    await page.reload();
    await expect(school.alert("could not be read")).toBeVisible();
    await school.write("// saved beside it");
    await school.button("Dismiss").click();

    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`${size}`, "x".repeat(size));
        } catch {
          // Too large: half as much may fit.
        }
      }
    });
    await school.write(`// too long ${"x".repeat(500)}`);
    await expect(school.alert("storage is full")).toBeVisible();
    await school.expectCode("// too long");

    await page.reload();
    await school.expectCode("// saved beside it");
    expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe(
      '{"version":1,"val',
    );
  });
});
