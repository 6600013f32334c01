import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "pipeschool-run-"));
afterAll(() => rmSync(folder, { recursive: true }));

const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
const MAIN = fileURLToPath(new URL("main.ts", import.meta.url));

function pipeschool(args, files = {}) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      ["--import", TSX, MAIN, ...args],
      { cwd: folder },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test("run reads UTF-16 source and its data, and writes only inside --out", async () => {
  const program = `import apache_beam as beam
with beam.Pipeline() as p:
    lines = p | beam.io.ReadFromText("gs://bucket/fruit.txt")
    lines | beam.Map(print)
    lines | beam.io.WriteToText("../copy", shard_name_template="")
`;
  const result = await pipeschool(["run", "copy.py", "--data", "inputs", "--out", "saved"], {
    "copy.py": Buffer.from(`\uFEFF${program}`, "utf16le"),
    "inputs/fruit.txt": "🍅\r\n",
  });
  expect(result).toEqual({ status: 0, stdout: "🍅\n", stderr: "" });
  expect(readdirSync(join(folder, "saved"))).toEqual(["copy"]);
});

test("a failure keeps the output, names its place, and exits with 1", async () => {
  const files = { "fail.ts": `console.log("before");\n  throw new Error("no");` };
  expect(await pipeschool(["run", "fail.ts", "--seed", "3"], files)).toEqual({
    status: 1,
    stdout: "before\n",
    stderr: "fail.ts:2:9: Error: no\n",
  });
});

test("a pipeline that printed nothing says so, on standard error", async () => {
  const source = "import apache_beam as beam\nwith beam.Pipeline() as p:\n  p | beam.Create([1])";
  expect(await pipeschool(["run", "quiet.py"], { "quiet.py": source })).toEqual({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(/^quiet.py:3:.*ran, but printed nothing; .*beam.Map\(print\)/),
  });
});

test("map prints TypeScript that runs as its source does", async () => {
  const { stdout } = await pipeschool(["map", "half.py"], { "half.py": "print(-7 // 2)\n" });
  expect((await pipeschool(["run", "half.ts"], { "half.ts": stdout })).stdout).toBe("-4\n");
});

test.each([
  [["run", "absent.ts"], 1, /^absent\.ts:1:1: .*; check the path\n$/],
  [["run", "absent.ts", "--seed", "1.5"], 2, /whole number/],
  [["build", ".", "--out", ""], 2, /Give a path/],
  [["check", MAIN], 1, /main\.ts:1:1: This is not a lesson; /],
  [["walk"], 2, /unknown command/],
])("%j exits with %i", async (args, status, message) => {
  expect(await pipeschool(args)).toEqual({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("stress starts with its verdict, and its replays run", async () => {
  const program = (step) => `import * as beam from "apache-beam";
let next = 0;
await beam.createRunner().run((root) => root.apply(beam.create([5, 6, 7])).map(${step}).map(console.log));`;
  const [steady, faulty] = await Promise.all([
    pipeschool(["stress", "steady.ts"], { "steady.ts": program("(n) => n + next") }),
    pipeschool(["stress", "faulty.ts"], { "faulty.ts": program("() => ++next") }),
  ]);
  expect(steady).toMatchObject({ status: 0, stdout: expect.stringMatching(/^steady\n/) });
  expect(faulty.status).toBe(1);
  expect(faulty.stdout).toMatch(/^shared-state\nfaulty\.ts:3:\d+: .*`next` \(line 2\)/);

  const replays = [...faulty.stdout.matchAll(/^Replay: pipeschool (.*)/gm)];
  const runs = await Promise.all(replays.map(([, call]) => pipeschool(call.split(" "))));
  expect(runs.map(({ stdout }) => stdout)).toEqual(["1\n2\n", "1\n1\n"]);
});
