import { expect, test } from "vitest";
import { codeLines } from "./code-lines";

test("a token that spans lines keeps its colour on each, and tabs count as four columns", () => {
  expect(codeLines([["comment", "/* a\n  b */"], "\n\n\tc"])).toEqual([
    { indent: 0, tokens: [["comment", "/* a\n"]] },
    { indent: 2, tokens: [["comment", "  b */"], "\n"] },
    { indent: 0, tokens: ["\n"] },
    { indent: 4, tokens: ["\tc"] },
  ]);
});
