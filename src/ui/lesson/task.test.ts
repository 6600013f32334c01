import { expect, test } from "vitest";
import { findTask } from "./task";

/** Each word is a block on a line of its own: `#` a heading, `>` a snippet, `*` the starter. */
function taskOf(lesson, { from = 0, sourceFile } = {}) {
  const words = lesson.split(" ");
  const content = words.flatMap((word, line) => {
    if (word === "*") return [];
    if (word === ">") return { type: "snippet", text: word, line };
    return { type: "element", tag: word[0] === "#" ? "h2" : "p", children: [word], line };
  });
  const starter = { line: words.indexOf("*"), sourceFile };
  const { start, end } = findTask(content, { task: [from, content.length], starter });
  return content
    .slice(start, end)
    .flatMap(({ children }) => children)
    .join(" ");
}

test.each([
  ["a > #Exercise b c * d #More e", "#Exercise b c d"],
  ["#Sums a > b *", "b"],
  ["a b *", "b"],
  ["a > *", ""],
  ["* a", ""],
])("the task of %j is %j", (lesson, task) => expect(taskOf(lesson)).toBe(task));

test("a later exercise needs no heading of its own", () => {
  expect(taskOf("#Exercises a b c *", { from: 2 })).toBe("b c");
});

test("a starter in a file of its own goes by the heading", () => {
  const own = { sourceFile: "task.py" };
  expect(taskOf("a #Playground-exercise b > c #More d", own)).toBe("#Playground-exercise b");
  expect(taskOf("a #More b", own)).toBe("");
});
