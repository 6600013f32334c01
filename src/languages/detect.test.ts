import { expect, test } from "vitest";
import { LANGUAGES, SDKS } from ".";
import { foreignLanguage } from "./detect";

test.each(SDKS)("a %s program is foreign to every other language, and not to its own", (sdk) => {
  const found = SDKS.map((given) => foreignLanguage(LANGUAGES[sdk].starter.text, given));
  expect(found).toEqual(SDKS.map((given) => (given === sdk ? undefined : sdk)));
});

test("a flavour's TypeScript is not taken for the language that it mirrors", () => {
  const code = `import beam from "beam/python";\np.apply(beam.Map(print))\nprint(1)`;
  expect(foreignLanguage(code, "python")).toBe("typescript");
  expect(foreignLanguage(code, "typescript")).toBeUndefined();
});

test.each(["", "x = 1", "# func main() {"])("%j is no reason to leave Python", (code) => {
  expect(foreignLanguage(code, "python")).toBeUndefined();
});
