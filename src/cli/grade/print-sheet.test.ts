import fc from "fast-check";
import { expect, test } from "vitest";
import { asCsv, asJson, asTable } from "./print-sheet";

const SUM = { lesson: "sum", exercise: 1 };
const sheetOf = (name, message) => ({
  exercises: [SUM, { ...SUM, exercise: 2 }],
  rows: [
    {
      name,
      file: "a.json",
      verdict: "not-solved",
      solved: 0,
      marks: [{ ...SUM, verdict: "failed", message }],
      notes: [],
    },
  ],
});

test.for([
  ["=1+1", "'=1+1"],
  ["\t@SUM(A1)", "'@SUM(A1)"],
  ["-2", "'-2"],
  ['+HYPERLINK("x","y")', `"'+HYPERLINK(""x"",""y"")"`],
  ["a;=1", `"a;'=1"`],
  ["007", "'007"],
  ["1-2", "'1-2"],
  ["One,\r\nLearner", `"One,  Learner"`],
  ["Jean-Luc", "Jean-Luc"],
])("the name %j is the cell %s", ([name, cell]) => {
  expect(asCsv(sheetOf(name))).toBe(
    `name,file,marks,out of,sum,sum#2,notes\r\n${cell},a.json,0,2,failed,missing,\r\n`,
  );
});

test("a sheet with letters beyond ASCII is marked as UTF-8", () => {
  expect(asCsv(sheetOf("Zoë"))).toMatch(/^\uFEFFname,/);
});

test("no text of a learner's adds a line or reaches the terminal as a control", () => {
  const unit = fc.constantFrom("a", "\n", "\r", "\x1b[2J", "\x9b", "\u202e", "\0", '"', ",", "名");
  const text = fc.string({ unit, minLength: 1 });
  fc.assert(
    fc.property(text, text, (name, message) => {
      const sheet = sheetOf(name, message);
      const [table, csv, json] = [asTable, asCsv, asJson].map((print) => print(sheet));

      expect([table, csv].map((each) => each.split("\n").length)).toEqual([6, 3]);
      expect((table + csv + json).replace(/\r?\n/g, "")).not.toMatch(/[\p{Cc}\u202e]/u);
      expect(JSON.parse(json).rows).toEqual(JSON.parse(JSON.stringify(sheet.rows)));
    }),
    { seed: 16 },
  );
});
