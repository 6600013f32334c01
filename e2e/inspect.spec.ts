import { expectAccessible } from "./support/axe";
import * as programs from "./support/inspected-programs";
import { expect, test, WITH_TOUCH } from "./support/school";

async function inspect(school, view, code) {
  await school.open("playground?sdk=typescript");
  await school.run(code);
  await school.view(view);
}

const rowsOf = (table) =>
  table
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

test("the graph counts each branch, folds, and points at the code and back", async ({
  page,
  school,
}) => {
  const graphCode = [];
  page.on("request", (request) => /graph-view/.test(request.url()) && graphCode.push(request));
  await school.open("playground?sdk=typescript");
  await school.run(programs.BRANCHES);
  expect(graphCode).toEqual([]);
  await school.view("Graph");

  const steps = page.locator(".graph-node .graph-step");
  await expect(steps).toHaveText([
    "Numbers 10 out",
    "Even 10 in, 5 out",
    "Large 10 in, 3 out",
    "Most 3 in, 1 out",
    "Divide 5 in, 5 out",
    "Over half 5 in, 3 out",
    "Sort 3 in, 3 out",
  ]);
  expect(graphCode).not.toEqual([]);
  await expect(page.locator(".graph-tag")).toHaveText([
    "side input: 1",
    "output 0: 2",
    "output 1: 1",
  ]);

  await steps.first().focus();
  await page.keyboard.press("ArrowRight");
  await expect(school.button("Even 10 in, 5 out")).toBeFocused();
  await expect(school.button("Line 4")).toBeVisible();
  const evenLine = school.editor.locator(".view-line", { hasText: "const even" });
  const top = async (locator) => (await locator.boundingBox())?.y;
  await expect
    .poll(async () => (await top(page.locator(".highlighted-line"))) === (await top(evenLine)))
    .toBe(true);
  await school.editor.locator(".view-line", { hasText: "const large" }).click();
  await expect(school.button("Large 10 in, 3 out")).toHaveAttribute("aria-current", "true");

  await school.button("Steps inside Shares").press("Enter");
  await expect(steps.nth(4)).toHaveText("Shares 5 in, 3 out");
  await expect(school.button("Steps inside Shares")).toBeFocused();
  await school.button("As text").click();
  expect((await rowsOf(page.getByRole("table", { name: "Steps" }))).slice(4)).toEqual([
    ["Shares", "14", "Even, Most as a side input", "5 in, 3 out"],
    ["Sort", "14", "Shares", "3 in, 3 out (output 0: 2, output 1: 1)"],
  ]);
});

test.describe(() => {
  test.use(WITH_TOUCH);

  test("a failed step is marked with its element, and 200 steps can be walked", async ({
    page,
    school,
  }) => {
    await inspect(school, "Graph", programs.FAILING);
    await expect(page.getByRole("button", { name: /^Parse .* failed$/ })).toBeVisible();
    await expect(page.locator(".graph-failure")).toContainText("Element oops");
    await expectAccessible(page);

    await school.write(programs.LONG_CHAIN);
    await school.button("Run").click();
    await expect(page.locator(".graph-node")).toHaveCount(200);
    await school.button("Create 3 out").press("End");
    await expect(school.button("Add 199 3 in, 3 out")).toBeInViewport();
    await page.getByRole("combobox", { name: "Step" }).selectOption("Add 100");
    await expect(school.button("Add 100 3 in, 3 out")).toBeInViewport();
    await school.button("See data").click();
    await expect(page.getByRole("table", { name: "Out" })).toBeVisible();
    expect((await rowsOf(page.getByRole("table", { name: "Out" }))).flat().sort()).toEqual([
      "101",
      "102",
      "103",
    ]);
  });

  test("data is a snapshot, a sample with its true total, and a chart", async ({
    page,
    school,
  }) => {
    await inspect(school, "Data", programs.CHANGED_AFTERWARDS);
    const input = page.getByRole("group", { name: "In from Rows" });
    await expect(input).toContainText("first 50 of 1,000 elements");
    await expect(input.getByRole("cell").first()).toHaveText(/'colour': 'red'/);
    await expect(input).not.toContainText("changed");

    await school.button("Next step").click();
    await school.button("Bar chart").click();
    await expect(page.getByRole("list", { name: /^Out/ }).getByRole("listitem")).toHaveText([
      /^rest\s*750$/,
      /^quarter\s*250$/,
    ]);
    await expectAccessible(page);
  });

  test("Spark's rows keep their column names", async ({ page, school }) => {
    const query = `import { SparkSession } from "spark";
const spark = SparkSession.builder().getOrCreate();
spark.createDataFrame([{ boat: "Osprey", kilos: 45 }]).groupBy("boat").sum("kilos").show();`;
    await inspect(school, "Data", query);
    await expect(page.getByRole("columnheader")).toHaveText([
      "boat",
      "kilos",
      "boat",
      "sum(kilos)",
    ]);
  });

  test("partial counts add up to the result, and can be stepped through", async ({
    page,
    school,
  }) => {
    await inspect(school, "Bundles", programs.WORD_COUNT);
    const bundles = page.getByRole("list", { name: "Bundles" });
    const merges = page.getByRole("list", { name: "Merges" });
    await expect(bundles).toBeVisible();
    const sum = (texts) => texts.reduce((total, text) => total + Number(text), 0);
    for (const [word, count] of Object.entries({ to: 3, be: 2, or: 1, not: 1, do: 1 })) {
      const has = page.getByText(word, { exact: true });
      const made = await bundles
        .locator(".partials li")
        .filter({ has })
        .locator("b")
        .allTextContents();
      const merge = merges.locator(".merge").filter({ has });
      expect(sum(made)).toBe(count);
      expect((await merge.getByRole("listitem").allTextContents()).sort()).toEqual(made.sort());
      await expect(merge.locator(".result")).toHaveText(String(count));
    }
    await expectAccessible(page);

    const partials = bundles.getByRole("list", { name: "Partial results" });
    await page.getByRole("slider", { name: "Moment" }).press("Home");
    await expect(partials).toHaveCount(0);
    await expect(merges.locator(".result").first()).toBeHidden();
    await school.button("Step forward").click();
    await expect(partials).toHaveCount(1);
    await school.button("Play").click();
    await expect(partials.nth(1)).toBeVisible();
  });

  test("in Java, Python and Go a step knows its line of the learner's own code", async ({
    page,
    school,
  }) => {
    await school.open("playground?sdk=typescript");
    for (const sdk of ["java", "python", "go"]) {
      await school.sdk(sdk).click();
      await school.view("Bundles");
      await school.button("Run").click();
      await expect(page.locator(".merge", { hasText: "to" }).locator(".result")).toHaveText("2");
      const lines = (await school.editor.getByRole("textbox").inputValue()).split("\n");
      await expect(
        school.button(`Line ${lines.findIndex((line) => /\bCount[.(]/.test(line)) + 1}`),
      ).toBeVisible();
    }
  });

  test("the timeline shows a late element as dropped, and the panes' timing", async ({
    page,
    school,
  }) => {
    await inspect(school, "Timeline", programs.LATE_DATA);
    const chart = page.getByRole("img", {
      name: /^5 elements \(1 late but kept, 1 dropped\) and 4 panes/,
    });
    await expect(chart.locator(".dropped text")).toHaveText("16 · dropped");
    await expect(chart.locator(".pane text")).toHaveText([
      "3 · early",
      "3 · on time",
      "11 · late",
      "4 · on time",
    ]);
    await expectAccessible(page);

    await page.getByRole("slider", { name: "Moment" }).fill("2");
    await expect(chart.locator(".mark text")).toHaveText(["1", "2", "3 · early"]);
    await school.button("As text").click();
    await expect(page.getByRole("row", { name: /dropped/ })).toHaveText(
      "+60 s“16”, stamped 00:00:20, is dropped: window [00:00:00, 00:01:00) had already closed.",
    );
  });
});

test.describe(() => {
  test.use({ viewport: { width: 375, height: 667 }, ...WITH_TOUCH });

  test("on a phone every view fits its width and is accessible", async ({ page, school }) => {
    await school.open("playground?sdk=typescript");
    await school.run(programs.SESSIONS);
    for (const view of ["Graph", "Data", "Bundles", "Timeline", "Cluster"]) {
      await school.view(view);
      await expect(page.locator(".stage > *").first()).toBeVisible();
      const overflowing = await page
        .locator(".inspect-bar, .stage, .player")
        .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length);
      expect(overflowing, view).toBe(0);
      await expectAccessible(page);
    }
  });
});
