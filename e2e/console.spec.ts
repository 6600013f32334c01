import { expect, test, WITH_TOUCH } from "./support/school";

test.use(WITH_TOUCH);

const TWELVE_NUMBERS = `import beam, { print } from "beam/python";
const p = beam.Pipeline();
p.apply(beam.Create([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])).apply(beam.Map(print));
p.run();`;

test.beforeEach(({ school }) => school.open("playground?sdk=typescript"));

test("each run takes a new seed, and a pinned one repeats its order", async ({ page, school }) => {
  const seedField = page.getByRole("textbox", { name: "Seed" });
  const first = await school.run(TWELVE_NUMBERS);
  const seed = await seedField.inputValue();

  const others = [await school.run(), await school.run(), await school.run()];
  expect(others).not.toEqual([first, first, first]);
  others.forEach((lines) => expect(lines.toSorted()).toEqual(first.toSorted()));

  await seedField.fill(seed);
  await expect(school.button("Pin the seed")).toHaveAttribute("aria-pressed", "true");
  expect(await school.run()).toEqual(first);
  expect(await school.run()).toEqual(first);
});

test("the console sorts, filters, copies and clears, and shows markup as text", async ({
  page,
  context,
  school,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const markup = `<img src="x" onerror="document.title = 'taken'">`;
  await school.run(`console.log(10); console.log(9); console.log(\`${markup}\`);
console.warn("careful"); setTimeout(() => console.error("late"), 5);`);
  await expect(school.console).toContainText(markup);
  await expect(school.console.locator("img")).toHaveCount(0);
  await expect(school.console.locator(".warning")).toHaveText("warning careful");
  await expect(school.console.locator(".error")).toHaveText("error late");

  await school.button("Sort").click();
  expect((await school.output()).slice(0, 2)).toEqual(["9", "10"]);
  await page.getByRole("searchbox", { name: "Filter lines" }).fill("CARE");
  await expect(page.getByText("The filter hides 4 lines.")).toBeVisible();
  await school.button("Copy").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("careful");

  await school.button("Show all").click();
  await school.button("Clear").click();
  await expect(school.console).toHaveText("");
});

test("a silent run says whether its pipeline ran", async ({ school }) => {
  await school.run(TWELVE_NUMBERS.replace("p.run();", ""));
  await expect(school.console).toHaveText(
    /^Line 3 This pipeline was built but never run[^]*run\(\)$/,
  );
  await school.run(TWELVE_NUMBERS.replace(".apply(beam.Map(print))", ""));
  await expect(school.console).toContainText("The pipeline ran, but printed nothing");
});

test("any value prints well, also from a promise", async ({ school }) => {
  const lines = await school.run(`const loop = { big: 2n ** 64n }; loop.self = loop;
Promise.resolve().then(() => console.log(loop));
console.log(new Map([["a", new Set([1, [2]])]]));`);
  expect(lines).toEqual([
    "Map(1) { 'a' => Set(2) { 1, [ 2 ] } }",
    expect.stringMatching(/big: 18446744073709551616n, self: \[Circular/),
  ]);
});
