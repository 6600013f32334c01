import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { nodeMapper } from "./node";
import { findClasses } from "./java/export";
import { exportProject } from "./export";
import { BEAM_VERSIONS } from "./shared/export/versions";
import { zipProject } from "./shared/export/zip";

const exported = (language, source, files) =>
  exportProject({ language, source, files }, nodeMapper);

describe("a fragment becomes a whole program, with its SDK pinned", () => {
  test.each([
    ["java", 'pipeline.apply(Create.of("a"));', "pom.xml", "void main("],
    ["python", 'p | beam.Create(["a"])', "requirements.txt", "beam.Pipeline("],
    ["go", 'debug.Print(s, beam.Create(s, "a"))', "go.mod", "func main()"],
    ["typescript", 'root.apply(beam.create(["a"]));', "package.json", "createRunner()"],
  ])("in %s", async (language, fragment, manifest, supplied) => {
    const { files, mainFile } = await exported(language, fragment);
    expect(files[mainFile]).toContain(supplied);
    expect(files[manifest]).toContain(BEAM_VERSIONS[language]);
    expect(files["README.md"]).toMatch(/Run it on this machine[^]*### Flink[^]*### Dataflow/);
  });
});

describe("data", () => {
  const reading = (...paths) =>
    `import "apache-beam";\n${paths.map((path) => `read("${path}");`).join("\n")}\n`;

  test("is bundled, and paths that found it by its base name now lead to it", async () => {
    const data = { "lear.txt": "king", "logs/a.csv": "1" };
    const source = reading("gs://samples/lear.txt", "lear.txt", "data/logs/*.csv", ".*");
    const { files, remotePaths } = await exported("typescript", source, data);
    expect(files).toMatchObject({
      "main.ts": reading("data/lear.txt", "data/lear.txt", "data/logs/*.csv", ".*"),
      "data/lear.txt": "king",
      "data/logs/a.csv": "1",
    });
    expect(remotePaths).toEqual([]);
  });

  test("that stays in the cloud is named in the README", async () => {
    const { files } = await exported("typescript", reading("gs://bucket/big.txt"));
    expect(files["README.md"]).toContain("No bundled file stands in for `gs://bucket/big.txt`");
  });

  test.each(["../up.txt", "/root.txt", "a\\b.txt", "C:x"])("named %s is refused", async (name) => {
    expect(await exported("typescript", reading(), { [name]: "" })).toMatchObject({
      problems: [{ message: expect.stringContaining("outside the project") }],
    });
  });
});

describe("what cannot be exported says what to do", () => {
  test.each([
    ['\nimport { Count } from "beam/java";', "its original language, Java"],
    ['import beam from "beam/python";', "its original language, Python"],
    ['import { Kio } from "kio";', "write it in Java, Python or Go"],
    ["console.log(1);", "export it in that language"],
    [" \n", "write a pipeline first"],
  ])("%j", async (source, hint) => {
    expect(await exported("typescript", source)).toMatchObject({
      ok: false,
      problems: [{ hint: expect.stringContaining(hint) }],
    });
  });

  test("invalid code is refused at its line", async () => {
    const source = "import apache_beam as beam\nwith beam.Pipeline() as p:\n  p | = 1\n";
    expect(await exported("python", source)).toMatchObject({
      problems: [{ kind: "invalid", position: { line: 3 } }],
    });
  });
});

test("a whole program that only real Beam can run is exported as it is", async () => {
  const source = "import apache_beam as beam\nimport torch\np = beam.Pipeline()\ntorch.ones(1)\n";
  expect((await exported("python", source)).files["main.py"]).toBe(source);
});

test("a Java file is named after its public class, and started at the class with main", () => {
  const source = `package a.b; // class Comment {
    public class Shown { class Inner {} String text = "class Text { void main("; }
    class Started { public static void main(String[] args) {} }`;
  expect(findClasses(source)).toEqual({ publicClass: "a.b.Shown", mainClass: "a.b.Started" });
});

test("a zip unpacks to one folder, with its text unchanged", () => {
  const entries = Object.entries(unzipSync(zipProject("pipeline", { "data/é.txt": "🍅" })));
  expect(entries.map(([path, bytes]) => [path, strFromU8(bytes)])).toEqual([
    ["pipeline/data/é.txt", "🍅"],
  ]);
});
