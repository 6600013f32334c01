import { expect, test } from "./support/school";

// In `typed`, `word⇥Name` types a word and accepts the completion Name. Monaco closes brackets and
// indents by itself. Each program ends up with one misspelt name, which the quick fix mends.
const PROGRAMS = {
  python: {
    typed: [
      "import apa⇥apache_beam",
      " as ab\n\nwith ab.Pipel⇥Pipeline",
      "() as p:\nwords = p | ab.Crea⇥Create",
      '(["tide", "tide"])\ncounts = wor⇥words',
      " | ab.combi⇥combiners",
      ".Coun⇥Count",
      ".PerEl⇥PerElement",
    ],
    hover: /class PerElement/,
    rest: ["()\ncounts | ab.Mapp(print)"],
    fix: "Change to Map",
    output: "('tide', 2)",
  },
  java: {
    typed: [
      "public class Main {\npublic static void main(String[] args) {\nPipel⇥Pipeline",
      " p = Pipeline.crea⇥create",
      "();\np.appl⇥apply",
      "(Creat⇥Create",
      '.of("tide", "tide")).apply(Coun⇥Count',
      ".perEl⇥perElement",
    ],
    hover: /perElement\(\)/,
    rest: ["()).apply(Log⇥Log", ".ofElements());\np.runn();"],
    fix: "Change to run",
    output: "KV{tide, 2}",
  },
  go: {
    typed: [
      "package main\n\nfunc main() {\nbea⇥beam",
      ".Ini⇥Init",
      "()\np, s := beam.NewPipelineW⇥NewPipelineWithRoot",
      '()\nwords := beam.Create(s, "tide", "tide")\ndebu⇥debug',
      ".Print(s, stats.Coun⇥Count",
    ],
    hover: /func Count\(/,
    rest: ["(s, words))\nbeamx.Ru⇥Run", "(conte⇥context", ".Backgrund(), p)"],
    fix: "Change to Background",
    output: "Elm: (tide,2)",
  },
};

async function type(page, piece) {
  const [text, name] = piece.split("⇥");
  for (const [index, line] of text.split("\n").entries()) {
    if (index > 0) {
      await page.keyboard.press("Escape");
      await page.keyboard.press("Enter");
    }
    await page.keyboard.type(line);
  }
  if (!name) return page.keyboard.press("Escape");
  const chosen = page.locator(".suggest-widget.visible .monaco-list-row.focused .label-name");
  // Keys come faster here than from any hand, and may outrun the list that a dot has asked for.
  await expect(async () => {
    if (!(await chosen.isVisible())) await page.keyboard.press("Control+Space");
    await expect(chosen).toHaveText(name, { timeout: 3000 });
  }).toPass();
  await page.keyboard.press("Tab");
}

for (const [sdk, program] of Object.entries(PROGRAMS)) {
  test(`a program is written from nothing in ${sdk}`, async ({ school, page }) => {
    const underlines = school.editor.locator(".squiggly-error");
    await school.open(`playground?sdk=${sdk}`);
    await school.write(" ");
    await page.keyboard.press("Backspace");
    for (const piece of program.typed) await type(page, piece);

    await test.step("a hover has the signature, a sentence and the lesson", async () => {
      await page.keyboard.press("F1");
      const hover = page.locator(".monaco-hover:not(.hidden)");
      await expect(hover).toContainText(program.hover);
      await expect(hover).toContainText(/often|many times|occur/i);
      await expect(hover.getByText(/^Lesson: /)).toBeVisible();
      await page.keyboard.press("Escape");
    });

    await test.step("a misspelt name is underlined, and mended", async () => {
      for (const piece of program.rest) await type(page, piece);
      await expect(underlines).toHaveCount(1);
      await expect(async () => {
        await page.keyboard.press("ControlOrMeta+.");
        await expect(page.locator(".action-widget").first()).toContainText(program.fix, {
          timeout: 2000,
        });
      }).toPass();
      await page.keyboard.press("Enter");
      await expect(underlines).toHaveCount(0);
    });

    expect(await school.run()).toEqual([program.output]);
  });
}

test("Python has signatures, definitions, and its own indentation and comments", async ({
  school,
  page,
}) => {
  const lines = () => school.editor.locator(".view-line").allTextContents();
  await school.open("playground?sdk=python");
  await school.write(" ");
  await page.keyboard.press("Backspace");

  await type(page, "def scale(depth, factor):\nreturn depth * factor\n");
  await page.keyboard.type("scale(2, ");
  await expect(page.locator(".parameter-hints-widget .parameter.active")).toHaveText("factor");
  await type(page, "3)");

  await page.keyboard.press("Home");
  await page.keyboard.press("F12");
  await expect(school.editor.locator(".active-line-number")).toHaveText("1");
  await page.keyboard.press("ControlOrMeta+/");
  await expect
    .poll(async () => (await lines()).map((line) => line.replaceAll("\u00a0", " ")).sort())
    .toEqual(["    return depth * factor", "# def scale(depth, factor):", "scale(2, 3)"]);
});
