import { expect, test } from "vitest";
import { LANGUAGES } from "../../../languages";
import { nodeMapper } from "../../../languages/node";
import { formatTypeScript } from "../../../languages/shared/mapper/format";
import { matchAt, matchLines } from "./match-lines";

/** The text that is marked on the other side, for the cursor on the line that has `text`. */
async function marker(language, edit = (code) => code) {
  const own = LANGUAGES[language].starter.text;
  const mapped = await nodeMapper.map(own, language);
  const shown = edit(await formatTypeScript(mapped.code));
  const lines = { own: own.split("\n"), typeScript: shown.split("\n") };
  const matches = matchLines(own, mapped, shown);
  return (side, text) => {
    const other = side === "own" ? "typeScript" : "own";
    const match = matchAt(matches, side, lines[side].findIndex((line) => line.includes(text)) + 1);
    return match[other].map((line) => lines[other][line - 1].trim()).join("\n");
  };
}

test.each(["java", "python", "go"])("%s lines match through formatting", async (language) => {
  const marked = await marker(language);
  for (const side of ["own", "typeScript"]) {
    expect(marked(side, '"not"')).toContain('"not"');
    expect(marked(side, '"not"')).not.toMatch(/Count|import/);
    expect(marked(side, "import")).toMatch(/^import/m);
    expect(marked(side, "import")).not.toContain('"not"');
  }
});

test("lines still match after edits, and a new line matches nothing", async () => {
  const marked = await marker("python", (code) => `// mine\n\n${code.replace('"or"', '"nor"')}`);
  expect(marked("own", '"or"')).toContain('"nor"');
  expect(marked("typeScript", "mine")).toBe("");
});
