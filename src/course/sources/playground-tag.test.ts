import { expect, it } from "vitest";
import { readPlaygroundTag } from "./playground-tag";

it("takes out the tag alone, and keeps the lines of the code true", () => {
  const source = `// beam-playground:
//   description: Two lines,
//     name and all.
//
//   files:
//     - name: input.csv
//   name: "Word count" # as in unit-info.yaml
//   pipeline_options: --output out.txt --title="Two words"
// Licensed to all.
package main`;
  expect(readPlaygroundTag(source)).toEqual({
    name: "Word count",
    args: ["--output", "out.txt", "--title=Two words"],
    text: "// Licensed to all.\npackage main",
    line: 9,
  });
});

it.each([
  "# beam-playground:\n#   name: Task\npass",
  "#beam-playground:\n#name: Task\npass",
  "//   beam-playground:\n//     name: Task  \n",
  "/*\n * beam-playground:\n *   name: Task\n */",
  "/*\nbeam-playground:\n  name: 'Task' */",
])("finds the name in %j", (source) => {
  expect(readPlaygroundTag(source).name).toBe("Task");
});

it.each(["name: Task", "# beam-playground:\nname: Task", "/* beam-playground:\n */\n  name: Task"])(
  "finds none in %j",
  (source) => expect(readPlaygroundTag(source)).toBeUndefined(),
);
