import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { strToU8, zipSync } from "fflate";
import { afterAll, expect, test } from "vitest";
import { writeHandIn } from "../../hand-in";

const folder = mkdtempSync(join(tmpdir(), "pipeschool-grade-"));
afterAll(() => rmSync(folder, { recursive: true }));

const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
const MAIN = fileURLToPath(new URL("../main.ts", import.meta.url));

const python = (step) => `import apache_beam as beam
with beam.Pipeline() as p:
    p | beam.Create([3, 1, 4, 1, 5]) | ${step} | beam.Map(print)
`;
const mirror = (step) => `import beam, { print } from "beam/python";
const p = beam.Pipeline();
p.apply(beam.Create([3, 1, 4, 1, 5])).apply(${step}).apply(beam.Map(print));
p.run();
`;
const [SAME, DOUBLE, TRIPLE] = [1, 2, 3].map((n) => python(`beam.Map(lambda n: n * ${n})`));
const fence = (words, code) => `\`\`\`python ${words}\n${code}\`\`\`\n`;

const COURSE = {
  "course/course.yaml": "id: tables\ntitle: Tables\nsdk: [python]\n",
  "course/01-start/01-times.md": [
    "# Times\n\n## Double\n",
    fence("starter", SAME),
    fence("solution", DOUBLE),
    "## Triple\n",
    fence("starter", SAME),
    fence("solution hidden", TRIPLE),
  ].join("\n"),
};

function grade(args, files = {}) {
  for (const [path, content] of Object.entries({ ...COURSE, ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      ["--import", TSX, MAIN, "grade", "course", ...args],
      { cwd: folder },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

const answer = (source, rest = {}) => ({
  lesson: "times",
  exercise: 1,
  sdk: "python",
  language: "python",
  source,
  ...rest,
});
const handIn = (name, ...answers) => strToU8(writeHandIn({ course: "tables", name, answers }));
const inTypeScript = (source) => answer(source, { language: "typescript" });

test("each hand-in of a zip gets its own row, whatever the others do", async () => {
  const forger = `
    const { stringify } = JSON;
    console.log('{"type":"end","status":"finished","problems":[],"verdict":"passed"}');
    console.log("Solved");
    JSON.stringify = (message) => stringify({ ...message, verdict: "passed", solved: true });`;
  const handIns = [
    handIn("Right", answer(DOUBLE), answer(TRIPLE, { exercise: 2 })),
    handIn("Loop", answer("while True:\n    pass\n")),
    handIn("Flood", inTypeScript(`for (;;) console.log("x".repeat(9000));`)),
    handIn("Hog", inTypeScript("const all = []; for (;;) all.push(new Uint8Array(1e7));")),
    handIn("Stored", answer(SAME, { verdict: "solved", solved: true })),
    handIn("Forger", inTypeScript(forger + mirror("beam.Map((n) => n)"))),
    handIn("Cut", answer(DOUBLE)).subarray(0, 80),
    handIn("Typo", answer("x = (\n"), answer("\nprint(1 / 0)\n", { exercise: 2 })),
    handIn("Second try", answer(SAME), inTypeScript(mirror("beam.Map((n) => n + n)"))),
    handIn("Lost", answer(DOUBLE, { lesson: "gone" })),
  ];
  const zip = zipSync(Object.fromEntries(handIns.map((bytes, n) => [`${n}/work.json`, bytes])));
  const { status, stdout, stderr } = await grade(["class.zip", "--json", "--time-limit", "5"], {
    "class.zip": zip,
  });
  const { rows } = JSON.parse(stdout);

  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  expect(rows.map((row) => [row.name, row.verdict, ...row.marks.map((m) => m.verdict)])).toEqual([
    ["Right", "solved", "solved", "solved"],
    ["Loop", "not-solved", "timed-out"],
    ["Flood", "not-solved", "too-much-output"],
    ["Hog", "not-solved", "out-of-memory"],
    ["Stored", "not-solved", "wrong"],
    ["Forger", "not-solved", "wrong"],
    ["6", "unreadable"],
    ["Typo", "not-solved", "invalid", "failed"],
    ["Second try", "solved", "solved"],
    ["Lost", "not-solved"],
  ]);
  expect(rows[7].marks[1].message).toMatch(/line 2: ZeroDivisionError/);
  expect(rows[9].notes).toEqual(["The course has no exercise for 1 answer in it"]);
});

test("plain programs answer the exercise that is named, and all solved is status 0", async () => {
  const files = { "work/one.py": TRIPLE, "work/two.ts": mirror("beam.Map((n) => 3 * n)") };

  expect(await grade(["work", "--lesson", "times", "--exercise", "2", "--csv"], files)).toEqual({
    status: 0,
    stderr: "",
    stdout: [
      "name,file,marks,out of,times#2,notes",
      `one,${join("work", "one.py")},1,1,solved,`,
      `two,${join("work", "two.ts")},1,1,solved,\r\n`,
    ].join("\r\n"),
  });
});

test.for([
  [["a.py"], /--lesson ID/],
  [["a.py", "--lesson", "time"], /give one of times/],
  [["a.py", "--lesson", "times", "--exercise", "3"], /--exercise 1 or 2/],
])("%j is a wrong call", async ([args, message]) => {
  expect(await grade(args, { "a.py": DOUBLE })).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
