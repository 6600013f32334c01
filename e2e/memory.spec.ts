import { expect, School, test, WITH_TOUCH } from "./support/school";

// A small heap is full in a moment, where the usual one takes gigabytes from the other tests.
test.use({
  ...WITH_TOUCH,
  launchOptions: {
    executablePath: process.env.CHROME_PATH,
    args: ["--js-flags=--max-old-space-size=256"],
  },
});

// Playwright gives a whole page up when one of its frames crashes, though the page lives on. So
// the page under test is a pop-up, and from the crash onwards it is driven through its opener.
test("running out of memory keeps the output and the draft", async ({ page, context }) => {
  await page.goto("logo.svg");
  const opened = context.waitForEvent("page");
  await page.evaluate(
    (route) => void (window.popup = open(`./#/${route}`)),
    "playground?sdk=typescript",
  );
  const popup = new School(await opened);
  const hog = `console.log("before");\nfor (const all = []; ; ) all.push(new Array(4e6).fill(0.5));`;
  await popup.write(hog);
  await popup.expectCode("before");

  const textOf = (selector) => () =>
    page.evaluate((css) => window.popup.document.querySelector(css)?.textContent, selector);
  const press = (name) =>
    page.evaluate((words) => {
      const buttons = [...window.popup.document.querySelectorAll("button")];
      buttons.find((button) => (button.ariaLabel ?? button.textContent) === words).click();
    }, name);

  await press("Run");
  await expect.poll(textOf("[role=log]")).toMatch(/^before.*out of memory/);
  expect(await textOf(".editors")()).toContain("all.push");

  // Only a new frame can print the first line again.
  await press("Run");
  await expect.poll(textOf(".run-status")).toMatch(/Running · 1 line/);
  await press("Stop");
});
