import fc from "fast-check";
import { expect, it } from "vitest";
import { SDKS } from "../../languages";
import { describeProblem, Problems } from "../problems";
import { Template } from "./template";

function read(source) {
  const problems = new Problems();
  const template = new Template(source, problems.in("a.md"));
  const texts = SDKS.map((sdk) => template.render(sdk).text);
  return { template, texts, problems: problems.list().map(describeProblem) };
}

it.each([
  ['(eq .Sdk "go")', "go"],
  ['eq .Sdk "java" "go"', "java go"],
  ['ne .Sdk "go"', "java python typescript"],
  ['not (eq "java" $.Sdk)', "python go typescript"],
  ['and (ne .Sdk "go") (or (eq .Sdk `go`) (eq .Sdk "python"))', "python"],
  ['.Sdk | eq "go" | not', "java python typescript"],
  ['eq .Sdk "JAVA" "Py"', "java python"],
  ["(eq .Sdk “golang”)", "go"],
  ['eq .Sdk "scio"', ""],
])("shows the block of `%s` to: %s", (condition, readers) => {
  const { texts, problems } = read(`{{if ${condition}}}{{.Sdk}}{{end}}`);
  expect(texts.filter(Boolean).join(" ")).toBe(readers);
  expect(problems).toEqual([]);
});

it("follows else, else if and nesting", () => {
  const source = `{{if ne .Sdk "go"}}{{if eq .Sdk "java"}}J{{else}}n{{end}}{{else if true}}G{{else}}x{{end}}`;
  expect(read(source).texts).toEqual(["J", "n", "G", "n"]);
});

it("trims white space, and drops comments", () => {
  expect(read("a \n{{- /* {{end}} */ -}}\n b {{/* c */}} d").texts[0]).toBe("ab  d");
});

it("matches several names in one string, with a warning", () => {
  const { texts, problems } = read('\n{{if (eq .Sdk "go java")}}x{{end}}');
  expect(texts).toEqual(["\nx", "\n", "\nx", "\n"]);
  expect(problems).toEqual([expect.stringMatching(/^a.md:2:1: warning: .*write "go" "java"/)]);
});

it.each([
  "```go\nx := [][]int{{1, 2}, {3}}\ny := [][]int{{end}, {2}}\n```",
  '~~~\nnew HashMap<>() {{ if (a) put("a", 1); }};\n~~~',
  'Write `f"{{name}}"`.',
])("leaves other braces in code alone: %s", (source) => {
  expect(read(source)).toMatchObject({ texts: SDKS.map(() => source), problems: [] });
});

it.each([
  ['x\n{{if eq .Sdk "go"}}', "2:1: This {{if}} is never closed"],
  ["x {{end}}", "1:3: This {{end}} has no {{if}}"],
  ["{{if true}}{{else}}\n{{else}}{{end}}", "2:1: This block has had its {{else}}"],
  ['{{if eq .Sdk "jav"}}{{end}}', '1:1: "jav" is not an SDK'],
  ["{{if eq .Sdk go}}{{end}}", "go needs double quotes"],
  ['{{if (eq .Sdk "go"}}{{end}}', "it lacks a )"],
  ['{{if ne .Sdk "go" "java"}}{{end}}', "ne takes 2 arguments, not 3"],
  ["{{if true}}\n{{end}\n", "2:1: This tag ends with one brace"],
  ["\n\nsee {{range .X}}", "3:5: {{range .X}} is not a template tag"],
  ["{{if true}}".repeat(201) + "{{end}}".repeat(201), "nested more than 200 deep"],
  [`{{if ${"(".repeat(9999)}true${")".repeat(9999)}}}{{end}}`, "nested more than 200 deep"],
])("reports fault %#", (source, message) => {
  expect(read(source).problems).toEqual([expect.stringContaining(message)]);
});

it("allows nesting up to the limit", () => {
  expect(read("{{if true}}".repeat(200) + "{{end}}".repeat(200)).problems).toEqual([]);
});

it("ends an unclosed block where the next SDK's begins", () => {
  const { texts, problems } = read('{{if eq .Sdk "java"}}J\n{{if eq .Sdk "go"}}G{{end}}!');
  expect(texts).toEqual(["J\n!", "!", "G!", "!"]);
  expect(problems).toEqual([expect.stringContaining("1:1: This {{if}} is never closed")]);
});

it("knows where rendered text came from", () => {
  const { template } = read('{{if eq .Sdk "go"}}\ngo\n{{else}}\nother\n{{end}}');
  const { text, originOf } = template.render("java");
  expect(originOf(text.indexOf("ther"))).toMatchObject({ line: 4, column: 2 });
});

it("never throws on damaged tags, and keeps the text before them", () => {
  const parts = [
    "{{",
    "}}",
    "- ",
    " -",
    "if ",
    "else",
    "end",
    "(",
    ")",
    "eq .Sdk ",
    '"go"',
    "/*",
    "*/",
  ];
  const damaged = fc.array(fc.constantFrom(...parts, "\n", "`"), { maxLength: 30 });
  fc.assert(
    fc.property(damaged, (words) => {
      const { template, texts, problems } = read(`start ${words.join("")}`);
      expect(texts[0]).toMatch(/^start/);
      expect(template.sound || problems.length > 0).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});
