import { expect, it } from "vitest";
import { lessonOf } from "../course/testing";
import { fillOutputs } from "./fill-outputs";

/** Prints a program's own source, and fails on `boom`. */
const echo = {
  run({ source }, onEvents) {
    onEvents([{ type: "output", level: "output", text: source }]);
    const status = source === "boom" ? "failed" : "finished";
    return { outcome: Promise.resolve({ status, problems: [], omittedLines: 0 }), stop() {} };
  },
};

async function fill(markdown) {
  const { lesson } = await lessonOf(markdown);
  return fillOutputs(markdown, { view: lesson.views.go, sdk: "go" }, echo);
}

it.each([
  [
    "```go\na\n```\nText\n\n~~~go\nb\n~~~",
    "```go\na\n```\n\nOutput\n\n```\na\n```\nText\n\n~~~go\nb\n~~~\n\nOutput\n\n```\nb\n```",
  ],
  [
    "```go\na\n```\n**Output**\n```text\nold\nlines\n```\nEnd",
    "```go\na\n```\n**Output**\n```text\na\n```\nEnd",
  ],
  [
    "1. x\n\n   ```go\n   a\n   ```",
    "1. x\n\n   ```go\n   a\n   ```\n\n   Output\n\n   ```\n   a\n   ```",
  ],
  ["{{if true}}```go\na\n```{{end}}", "{{if true}}```go\na\n```\n\nOutput\n\n```\na\n```{{end}}"],
  [
    "```go\na\n```\n```ts equivalent\nb\n```",
    "```go\na\n```\n```ts equivalent\nb\n```\n\nOutput\n\n```\na\n```",
  ],
  ["~~~go\n```\n~~~", "~~~go\n```\n~~~\n\nOutput\n\n````\n```\n````"],
])("writes the Output of %j, once", async (before, after) => {
  expect((await fill(before)).markdown).toBe(after);
  expect(await fill(after)).toEqual({ markdown: after, written: 0, skipped: 0 });
});

it("leaves alone a snippet that fails, and an Output that holds other SDKs' lines", async () => {
  const markdown =
    '```go\nboom\n```\n```go\na\n```\nOutput\n```\n{{if eq .Sdk "java"}}x{{end}}\n```';
  expect(await fill(markdown)).toEqual({ markdown, written: 0, skipped: 2 });
});
