import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { afterAll, expect, test } from "vitest";
import { findUploads } from "./find-uploads";
import { namesIn } from "./names";
import { readZip } from "./read-zip";
import { submissionsOf } from "./submission";

const folder = mkdtempSync(join(tmpdir(), "pipeschool-uploads-"));
afterAll(() => rmSync(folder, { recursive: true }));

const CODE = strToU8("print(1)");
const zip = (files, level = 6) => Buffer.from(zipSync(files, { level }));
const replaced = (bytes, from, to) =>
  Buffer.from(bytes.toString("latin1").replaceAll(from, to), "latin1");
const brief = ({ uploads }) => uploads.map(({ path, fault }) => (fault ? [path, fault] : path));

test("a platform's zip gives each file once, through folders and zips, without litter", async () => {
  const found = await readZip(
    "class.zip",
    zip({
      "A_1_assignsubmission_file_/sum.py": CODE,
      "B_2_assignsubmission_file_/work.ZIP": zip({ "src/Sum.JAVA": CODE, ".git/x.py": CODE }),
      "__MACOSX/A/._sum.py": CODE,
      "../../out.py": CODE,
      "C\\hand-in.json.txt": CODE,
      "index.html": CODE,
    }),
  );

  expect(brief(found)).toEqual([
    "class.zip/A_1_assignsubmission_file_/sum.py",
    "class.zip/B_2_assignsubmission_file_/work.ZIP/src/Sum.JAVA",
    "class.zip/../../out.py",
    "class.zip/C/hand-in.json.txt",
  ]);
  expect(found.skipped).toEqual(["class.zip/index.html"]);
});

test("names are read in the zip's code page or as unmarked UTF-8, and may repeat", async () => {
  let bytes = zip({ "ZoX.py": CODE, "ZoYYY.py": CODE, "one.py": CODE, "two.py": CODE });
  bytes = replaced(replaced(bytes, "ZoX", "Zo\x89"), "ZoYYY", "Zoe\xcc\x88");
  const found = await readZip("z", replaced(bytes, "two.py", "one.py"));

  expect(brief(found)).toEqual(["z/Zoë.py", "z/Zoë.py", "z/one.py", "z/one.py"]);
});

test("a bomb or a damaged file costs only its own row", async () => {
  const lying = zip({ "a.py": new Uint8Array(1e6) });
  lying.writeUInt32LE(10, lying.lastIndexOf("PK\x01\x02") + 24);
  const many = Object.fromEntries(Array.from({ length: 2_001 }, (_, n) => [`${n}.txt`, CODE]));
  const deep = [1, 2, 3].reduce((inner) => zip({ "z.zip": inner }), zip({ "a.py": CODE }));
  const found = await readZip(
    "z",
    zip({
      "big.py": new Uint8Array(3e6),
      "lying.zip": lying,
      "many.zip": zip(many, 0),
      "deep.zip": deep,
      "cut.zip": zip({ "a.py": CODE }).subarray(0, 30),
      "flipped.zip": replaced(zip({ "a.py": CODE }, 0), "print(1)", "print(2)"),
      "link.py": [CODE, { os: 3, attrs: 0o120777 << 16 }],
      "essay.zip": zip({ "essay.pdf": CODE }),
      "good.py": CODE,
    }),
  );

  expect(brief(found)).toEqual([
    ["z/big.py", expect.stringContaining("larger than")],
    ["z/lying.zip/a.py", expect.stringContaining("too many bytes")],
    ["z/many.zip", expect.stringContaining("2000 files")],
    ["z/deep.zip/z.zip/z.zip/z.zip", expect.stringContaining("inside 4 others")],
    ["z/cut.zip", expect.stringContaining("damaged")],
    ["z/flipped.zip/a.py", expect.stringContaining("checksum")],
    ["z/link.py", expect.stringContaining("link")],
    ["z/essay.zip", expect.stringContaining("no hand-in")],
    "z/good.py",
  ]);
});

test("no changed byte makes the reading of a zip throw, or changes a file unnoticed", async () => {
  const whole = zip({ "a.py": CODE, "b.zip": zip({ "b.py": CODE }) });
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
      const { uploads } = await readZip("z", Buffer.from(whole).fill(byte, at, at + 1));
      const programs = uploads.filter(({ path, bytes }) => bytes && /\/[ab]\.py$/.test(path));
      expect(programs.filter(({ bytes }) => String(bytes) !== "print(1)")).toEqual([]);
    }),
    { seed: 16, numRuns: 300 },
  );
});

test("a folder gives each file once, in natural order, and follows no link", async () => {
  mkdirSync(join(folder, "10"));
  for (const name of ["10/a.py", "9.py", ".DS_Store", "essay.pdf"]) {
    writeFileSync(join(folder, name), CODE);
  }
  symlinkSync(join(folder, "9.py"), join(folder, "copy.py"));
  const { uploads, skipped } = await findUploads([folder, join(folder, "9.py")]);

  expect(uploads.map(({ path, fault }) => [relative(folder, path), Boolean(fault)])).toEqual([
    ["9.py", false],
    [join("10", "a.py"), false],
    ["copy.py", true],
  ]);
  expect(skipped).toEqual([join(folder, "essay.pdf")]);
});

test.for([
  ["c.zip/Learner One_4021_assignsubmission_file_/other_1_2_sum.py", "Learner One"],
  ["c.zip/onelearner_LATE_4021_88310_sum.py", "onelearner"],
  ["c.zip/Week 1_lone_attempt_2026-01-31-09-15-00_sum.py", "lone"],
  ["c.zip/4021-88310 - Learner One - Jan 31, 2026 915 AM/sum.py", "Learner One"],
  ["class/learner.one.py", "learner.one"],
])("%s is by %s", ([path, name]) => {
  const bytes = Buffer.from("\uFEFFprint(1)\r\n", "utf16le");

  expect(submissionsOf([{ path, bytes }])).toEqual([
    { file: path, name, program: { source: "print(1)\n", language: "python" } },
  ]);
});

test("programs with one file name are named by their folders", () => {
  const paths = ["c/one/src/Main.java", "c/two.zip/Main.java", "c/x/three.py", "c/x/three.go"];

  expect(namesIn(paths)).toEqual(["one", "two", "three", "three"]);
});
