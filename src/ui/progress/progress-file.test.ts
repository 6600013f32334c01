import { expect, test } from "vitest";
import { readProgressFile, writeProgressFile } from "./progress-file";

const progress = { course: "beam", done: [{ lesson: "sum", sdk: "go" }], drafts: [] };
const fileWith = (change) => writeProgressFile({ ...progress, ...change });

test("a file reads back as it was written", () => {
  expect(readProgressFile(fileWith({}), "beam")).toEqual(progress);
});

test.each([
  ["", /not a progress file/],
  ["null", /not a progress file/],
  [fileWith({ version: 2 }), /newer version/],
  [fileWith({ course: "spark" }), /another course, "spark"/],
  [fileWith({ done: [{ lesson: "sum", sdk: "cobol" }] }), /damaged at done\.0\.sdk/],
])("a file that cannot be used says why (%#)", (text, reason) => {
  expect(() => readProgressFile(text, "beam")).toThrow(reason);
});
