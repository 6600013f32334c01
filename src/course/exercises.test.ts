import { expect, it } from "vitest";
import { compileCourse } from "./compile";
import { memoryFiles } from "./files";
import { siteFiles } from "./site-files";
import { fence, lessonOf } from "./testing";
import { textOf } from "./walk";

const code = (name) => fence("ts starter", `${name}0`) + fence("ts solution", `${name}(1 < 2)`);
const hint = (text) => `\n:::hint\n${text}\n:::\n`;

it("gives each of several exercises its own text, hints and rules", async () => {
  const { lesson, problems } = await lessonOf(
    `Intro\n\n## One\n\nFirst\n${hint("A")}${code("a")}\nSecond\n${hint("B")}${code("b")}` +
      fence("yaml check", "require: [state]"),
  );
  const { content, exercises } = lesson.views.go;
  expect(problems).toEqual([]);
  expect(
    exercises.map(({ task, hints, starter, rules }) => [
      textOf(content.slice(...task)),
      hints.map(textOf),
      starter.text,
      rules.require,
    ]),
  ).toEqual([
    ["OneFirst", ["A"], "a0", undefined],
    ["Second", ["B"], "b0", ["state"]],
  ]);
});

it("makes a known answer out of the solution and a change to it", async () => {
  const block =
    "wrong:\n  - message: No\n    code: |\n      - 1   <\n      + 3 >\n      - 2\n      + $&";
  const { lesson } = await lessonOf(code("a") + fence("yaml check", block));
  expect(lesson.views.go.exercises[0].rules.wrong).toMatchObject([
    { source: "a(3 > $&)", message: "No" },
  ]);
});

it.each([
  ["require: [magic]", /^a.md:11:1: "require" should be one of/],
  ["trials:\n  - inptu: [1]", /^a.md:11:1: "trials" has an entry with something other than input/],
  ["wrong:\n  - code: |\n      - absent", /^a.md:12:1: The solution has no "absent"/],
  ["a: [", /These settings are not YAML/],
])("reports the check block %j", async (block, message) => {
  const { problems } = await lessonOf(code("a") + fence("yaml check", block));
  expect(problems).toEqual([expect.stringMatching(message)]);
});

it.each([
  fence("ts solution hidden", "SECRET") + fence("yaml check", "wrong:\n  - code: SECRET"),
  code("a") + fence("yaml check hidden", "trials:\n  - input: [SECRET]\nwrong:\n  - code: SECRET"),
  code("a") + fence("yaml check", "trials:\n  - input: [SECRET]\n    hidden: true"),
  code("a") + fence("yaml check", "right:\n  - code: SECRET"),
  code("a") + fence("python test hidden", "SECRET"),
])("keeps what is hidden out of every file of a site: %#", async (markdown) => {
  const course = await compileCourse(memoryFiles({ "a.md": `Text\n${markdown}` }));
  const texts = [...siteFiles(course).files.values()].map((bytes) =>
    new TextDecoder().decode(bytes),
  );
  expect(texts.join()).toContain("Text");
  expect(texts.join()).not.toContain("SECRET");
});

it("points a hidden test to check blocks, and does not show a misspelt solution", async () => {
  const { lesson, problems } = await lessonOf(
    fence("ts soluton", "a") + fence("ts test hidden", "b"),
  );
  expect(problems).toEqual([
    expect.stringMatching(/^a.md:2:1: "soluton" means nothing/),
    expect.stringMatching(/warning: .* "yaml check hidden"/),
  ]);
  expect(lesson.views.go.content).toEqual([]);
});
