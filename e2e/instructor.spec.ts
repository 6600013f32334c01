import { execFileSync, spawn, spawnSync } from "node:child_process";
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { expectAccessible } from "./support/axe";
import { expect, test } from "./support/school";
import { SITE_FOLDER } from "./support/site";
import { hostFolders } from "./support/static-host";

const BIN = resolve("bin/pipeschool.js");
const HELLO = "tea-room/01-first-steps/01-hello.md";
const env = { ...process.env, PIPESCHOOL_APP: SITE_FOLDER };
let cwd: string;

function pipeschool(...words: string[]) {
  return spawnSync(process.execPath, [BIN, ...words], { cwd, env, encoding: "utf8" });
}

// One worker, since they share the bundled command.
test.describe.configure({ mode: "default" });
test.beforeAll(() =>
  execFileSync(process.execPath, ["--import", "tsx", "tools/package/build-cli.ts"]),
);

test.beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), "pipeschool-"));
  expect(pipeschool("new", "tea-room").status).toBe(0);
});
test.afterEach(() => rmSync(cwd, { recursive: true }));

test("a new course passes its check, and builds into a site that runs it", async ({
  page,
  school,
}) => {
  const check = pipeschool("check", "tea-room", "--json");
  const snippets = { matched: 4, mismatched: 0, notRun: 0 };
  expect(JSON.parse(check.stdout)).toEqual({ lessons: 2, snippets, problems: [] });
  expect(pipeschool("build", "tea-room", "--out", "site")).toMatchObject({ status: 0, stderr: "" });

  const host = await hostFolders({ "/tea/": join(cwd, "site") });
  try {
    const lessonRequests: string[] = [];
    page.on("request", (request) =>
      lessonRequests.push(...(request.url().match(/lessons\/.*/) ?? [])),
    );
    await school.open("lesson/hello?sdk=python", `${host.origin}/tea/`);
    expect((await school.run()).sort()).toEqual(["cocoa", "coffee", "tea"]);
    expect(lessonRequests).toEqual(["lessons/hello.json"]);

    await school.text.getByRole("link", { name: "count a café's orders" }).click();
    await expect(page).toHaveTitle("Count the orders · Tea room");
    await school.expectCode("orders.txt");
    expect((await school.run()).sort()).toEqual(["cocoa", "coffee", "coffee", "tea", "tea", "tea"]);
  } finally {
    host.close();
  }
});

const challenge = (name: string, transform: string) => `# beam-playground:
#   name: ${name}
#   pipeline_options: --input gs://bucket/prices.txt

import argparse
import apache_beam as beam

parser = argparse.ArgumentParser()
parser.add_argument("--input", required=True)
known, _ = parser.parse_known_args()
with beam.Pipeline() as p:
    p | beam.io.ReadFromText(known.input) | beam.Map(int)${transform} | beam.Map(print)
`;

test("a Tour of Beam challenge runs with its options and data, and can be solved", async ({
  school,
}) => {
  const tour = {
    "content-info.yaml": "sdk: [Java, Python]\ncontent: [basics]",
    "basics/module-info.yaml": "name: Basics\ncontent: [total]",
    "basics/total/unit-info.yaml": "id: total\nname: Total\ntaskName: Task\nsolutionName: Answer",
    "basics/total/description.md": "Add up the prices.",
    "basics/total/python-challenge/task.py": challenge("Task", ""),
    "basics/total/python-challenge/prices.txt": "3\n4\n5\n",
    "basics/total/python-solution/task.py": challenge("Answer", " | beam.CombineGlobally(sum)"),
  };
  for (const [path, text] of Object.entries(tour)) {
    mkdirSync(dirname(join(cwd, "tour", path)), { recursive: true });
    writeFileSync(join(cwd, "tour", path), text);
  }
  expect(pipeschool("check", "tour")).toMatchObject({ status: 0, stderr: "" });
  expect(pipeschool("build", "tour").status).toBe(0);

  const host = await hostFolders({ "/": join(cwd, "site") });
  try {
    await school.open("lesson/total?sdk=java", `${host.origin}/`);
    await expect(school.text).toContainText(
      /Java program, Task, is not included.*Add up the prices/,
    );
    await school.sdk("python").check();
    expect((await school.run()).sort()).toEqual(["3", "4", "5"]);
    await school.button("Check").click();
    await expect(school.verdict).toHaveText("Not solved yet");
    await school.button("Solution").click();
    await school.button("Replace my code with this").click();
    await school.button("Check").click();
    await expect(school.verdict).toHaveText("Solved");
  } finally {
    host.close();
  }
});

test("the preview reloads on save, and shows a fault with its file and line", async ({
  page,
  school,
}) => {
  const dev = spawn(process.execPath, [BIN, "dev", "tea-room", "--port", "0"], { cwd, env });
  try {
    let address: string | undefined;
    for await (const line of createInterface(dev.stdout)) {
      address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
      if (address) break;
    }
    const listening = page.waitForResponse("**/preview/events");
    await school.open("lesson/hello?sdk=go", address);
    await listening;

    const line = readFileSync(join(cwd, HELLO), "utf8").split("\n").length;
    appendFileSync(join(cwd, HELLO), "Fresh words. {{end}}\n");
    await expect(school.text).toContainText("Fresh words.");
    await expect(page.getByLabel("Faults in the course")).toContainText(
      `01-hello.md:${line}:14: This {{end}}`,
    );
  } finally {
    dev.kill();
  }
});

test("the commands tell a fault in the input from a wrong call", () => {
  const rendered = pipeschool("render", HELLO, "--sdk", "Go");
  expect(rendered.stdout).toContain("```go");
  expect(rendered.stdout).not.toMatch(/```python|\{\{/);
  expect(pipeschool("render", HELLO, "--sdk", "rust").status).toBe(2);
  expect(pipeschool("new", "tea-room").status).toBe(1);
  expect(pipeschool("build", "tea-room", "--out", "tea-room").status).toBe(1);

  writeFileSync(join(cwd, HELLO), "# Hello\n\n[Next](gone.md)");
  for (const command of [
    ["check", HELLO],
    ["build", "tea-room"],
  ]) {
    const { status, stderr } = pipeschool(...command);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("01-hello.md:3:1: The link gone.md is broken"),
    ]);
  }
});

test("a hand-in that the page saves is graded, and so are those of each release", async ({
  page,
  school,
}) => {
  await school.open("lesson/count?sdk=typescript");
  await school.write(`console.log("half done");`);
  await school.open("lesson/sum?sdk=python");
  await school.button("Solution").click();
  await school.button("Replace my code with this").click();

  await school.button("Course outline").click();
  await school.button("Hand in").click();
  const answers = page.getByRole("list", { name: "Answers" }).getByRole("listitem");
  await expect(answers).toHaveText([/^Count.*TypeScript$/, /^Sum.*Python$/]);
  await page.getByRole("textbox", { name: "Your name" }).fill("Zoë Learner");
  const downloading = page.waitForEvent("download");
  await school.button("Save hand-in").click();
  const saved = await downloading;
  await expect(page.getByText("Saved as pipeschool-Zoë-Learner-hand-in.json")).toBeVisible();
  await expectAccessible(page);
  await saved.saveAs(join(cwd, "hand-in.json"));

  const released = readdirSync("e2e/releases")
    .map((release) => resolve("e2e/releases", release, "hand-in.json"))
    .filter((file) => existsSync(file));
  const graded = pipeschool("grade", resolve("lessons"), "hand-in.json", ...released, "--json");
  const marks = [
    { lesson: "count", exercise: 1, language: "typescript", verdict: "wrong" },
    { lesson: "sum", exercise: 1, language: "python", verdict: "solved" },
  ];
  expect(released).not.toEqual([]);
  expect(graded).toMatchObject({ status: 1, stderr: "" });
  expect(JSON.parse(graded.stdout).rows).toMatchObject(
    [saved, ...released].map(() => ({ name: "Zoë Learner", solved: 1, marks })),
  );
});
