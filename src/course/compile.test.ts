import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { LIMITS } from "../model/limits";
import { compileAlone, compileCourse } from "./compile";
import { decodeText } from "./decode";
import { memoryFiles } from "./files";
import { nodeFiles } from "./node-files";
import { siteFiles } from "./site-files";
import { courseOf } from "./testing";
import { descendants } from "./walk";

const siteOf = async (contents) =>
  siteFiles(await compileCourse(memoryFiles(contents, "my-course")));

it("orders modules and lessons by their numbers, which are no part of a name", async () => {
  const { index, files } = await siteOf({
    "10-last/01-z.md": "# Z\nx",
    "2-first-steps/10-b.md": "x",
    "2-first-steps/9-été à 100%.md": "x",
    "2-first-steps/11-more/c.md": "x",
    "10-last/module.yaml": "title: The end",
    "README.md": "x",
    ".drafts/d.md": "x",
    "site/.pipeschool-site": "",
    "site/e.md": "x",
  });
  expect(index).toMatchObject({
    id: "my-course",
    title: "My course",
    modules: [
      { title: "First steps", lessons: [{ id: "été à 100%" }, { id: "b" }, { groups: ["More"] }] },
      { title: "The end", lessons: [{ id: "z", title: "Z" }] },
    ],
  });
  expect([...index.files, "course/index.json"]).toEqual([...files.keys()]);
  expect(index.files.map(encodeURI)).toEqual(index.files);
});

it("changes its revision with any file, and only then", async () => {
  const revision = async (data) =>
    (await siteOf({ "a.md": "x", "data/d.txt": data })).index.revision;
  expect(await revision("1")).toBe(await revision("1"));
  expect(await revision("1")).not.toBe(await revision("2"));
});

it("makes each paragraph of every SDK searchable once", async () => {
  const { index, files } = await siteOf({
    "a.md": '# T\nAll\n\n## H\n{{if eq .Sdk "go"}}Go{{end}}',
  });
  const { lessons } = JSON.parse(decodeText(files.get(index.searchFile)));
  expect(lessons).toMatchObject([{ id: "a", title: "T", headings: ["H"], text: "All\nGo" }]);
});

it("gives a lesson the data beside and above it, as UTF-8, the nearest of a name", async () => {
  const { lessons, assets } = await courseOf({
    "m/a.md": "x",
    "m/data/x.csv": Buffer.from("\uFEFFnéar\r\n", "utf16le"),
    "data/x.csv": "far",
    "data/sub/y.txt": "y",
    "other/data/z.txt": "z",
  });
  const texts = lessons[0].data.map(({ name, file }) => [
    name,
    Buffer.from(assets.get(file)).toString(),
  ]);
  expect(Object.fromEntries(texts)).toEqual({ "x.csv": "néar\n", "sub/y.txt": "y" });
});

it("leads links to lessons, headings and published files", async () => {
  const { lessons, assets, problems } = await courseOf({
    "1-m/a.md":
      "[b](../2-n/01-b.md) [b](#/lesson/bee) [h](#a-head) ![i](my%20pic.png)\n\n## A head",
    "1-m/my pic.png": "picture",
    "2-n/01-b.md": "---\nid: bee\n---\nx",
  });
  const addresses = [...descendants(lessons[0].views.go.content)].flatMap(
    ({ props }) => props?.href ?? props?.src ?? [],
  );
  expect(addresses).toEqual(["#/lesson/bee", "#/lesson/bee", "#section-a-head", ...assets.keys()]);
  expect([assets.size, problems]).toEqual([1, []]);
});

it("reports every fault of a course at once", async () => {
  const { problems } = await courseOf({
    "1-a.md": "[x](no.md)\n[x](#/lesson/no)\n[x](#no)\n![x](no.png)\n![x](../up.png)\n[x](.env)",
    "2-A.md": "x",
    "big.md": "x".repeat(LIMITS.sourceBytes + 1),
    ".env": "secret",
  });
  const expected = [
    "1-a.md:1:1: The link no.md is broken",
    "1-a.md:2:1: The link to #/lesson/no is broken",
    "1-a.md:3:1: The link to #no is broken",
    "1-a.md:4:1: The image no.png is broken",
    "1-a.md:5:1: The image ../up.png is outside the course",
    "1-a.md:6:1: The link .env is outside the course",
    '2-A.md:1:1: The id "A" is a duplicate: 1-a.md',
    "big.md:1:1: This file is larger than 1 MB",
  ];
  expect(problems).toEqual(expected.map((start) => expect.stringContaining(start)));
});

it("reads nothing through a link that leaves the folder, and follows no loop", async () => {
  const outer = mkdtempSync(join(tmpdir(), "pipeschool-"));
  onTestFinished(() => rmSync(outer, { recursive: true }));
  const course = join(outer, "course");
  mkdirSync(join(course, "data"), { recursive: true });
  writeFileSync(join(outer, "secret.png"), "top secret");
  writeFileSync(join(course, "a.md"), "![x](pic.png) ![x](up/secret.png)");
  for (const name of ["pic.png", "b.md", "data/d.txt"]) {
    symlinkSync(join(outer, "secret.png"), join(course, name));
  }
  symlinkSync(outer, join(course, "up"));
  symlinkSync(course, join(course, "loop"));

  const compiled = await compileCourse(nodeFiles(course));
  expect([...siteFiles(compiled).files.values()].map(decodeText).join()).not.toContain(
    "top secret",
  );
  expect(compiled.lessons).toHaveLength(1);
  const refused = compiled.problems.filter(({ severity }) => severity === "error");
  expect(refused.map(({ file }) => file)).toEqual(["a.md", "a.md", "b.md", "data/d.txt"]);
});

it.each([
  [false, "error", /is broken|is outside/],
  [true, "warning", /cannot be checked/],
])(
  "judges a lone lesson's missing files (without its folder: %s)",
  async (withoutFolder, severity, message) => {
    const files = memoryFiles({ "a.md": "# A\n\n![chart](chart.png) [next](../2-more/b.md)" });
    const { problems } = await compileAlone(files, "a.md", { withoutFolder });
    const expected = { severity, line: 3, message: expect.stringMatching(message) };
    expect(problems).toMatchObject([expected, expected]);
  },
);
