// What mapped programs print is held to real Beam by the conformance corpus. These tests cover the
// rest: how the equivalent reads, what is refused, and how a fragment is made whole.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { editorDiagnostics } from "../../../../tools/editor-diagnostics";
import { formatTypeScript } from "../../shared/mapper/format";
import { nodeMapper } from "../../node";
import { originalPosition } from "../../shared/mappings";

async function mapped(source) {
  const result = await nodeMapper.map(source, "java");
  expect(result.problems).toBeUndefined();
  return { ...result, text: await formatTypeScript(result.code) };
}

/** The equivalent, without its imports. */
async function body(source) {
  return (await mapped(source)).text.replace(/^import [^;]*;\n+/gm, "").trim();
}

async function problems(source) {
  const result = await nodeMapper.map(source, "java");
  return result.problems?.map(
    ({ kind, position, message }) => `${kind} ${position.line}:${position.column} ${message}`,
  );
}

function program(statements, imports = "java.util.*") {
  return `import ${imports};\nclass Main { public static void main(String[] args) {\n${statements}\n} }`;
}

describe("the equivalent", () => {
  test.for([
    ["a + b + 1", "int(a + b + 1)"],
    ["a / 2", "int(a / 2)"],
    ["a / b", "int(a / nonZero(b))"],
    ["a * b", "Math.imul(a, b)"],
    ["60 * 60", "60 * 60"],
    ["a % 2 == 0", "a % 2 === 0"],
    ["d * a", "d * a"],
    ["d == 1", "Number(d) === 1"],
    ["n + 1", "long(n + 1)"],
    ["n * n", "Long.multiply(n, n)"],
    ['s + ": " + a + d', "`${s}: ${a}${Double.toString(d)}`"],
    ['s.equals("x")', 's === "x"'],
    ["KV.of(s, d)", "KV.of(s, double(d))"],
  ])("of %s is %s", async ([java, typescript]) => {
    const text = await body(
      `static void f(int a, int b, long n, double d, String s) { var x = ${java}; }`,
    );
    expect(text).toContain(`const x = ${typescript};`);
  });

  test("keeps names, comments, blank lines and order", async () => {
    const source = `// A licence.
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;

public class Task {
  /** Doubles it. */
  static double twice(double value) {
    return value * /* exactly */ 2; // no more
  }

  public static void main(String[] args) {
    Pipeline p = Pipeline.create();

    p.apply(Create.of("a"))
        // Say it.
        .apply(ParDo.of(new DoFn<String, String>() {
          @ProcessElement
          public void say(ProcessContext c) {
            c.output(c.element());
          }
        }));
  }
}`;
    expect((await mapped(source)).text).toMatchInlineSnapshot(`
      "// A licence.

      import { Create, ParDo, Pipeline, ProcessContext } from "beam/java";

      /** Doubles it. */
      function twice(value: number): number {
        /* exactly */
        return value * 2; // no more
      }

      const p = Pipeline.create();

      p.apply(Create.of("a"))
        // Say it.
        .apply(
          ParDo.of((element: string, c: ProcessContext<string, string>): void => {
            c.output(element);
          }),
        );
      "
    `);
  });

  test("puts a class before the constant that needs it", async () => {
    const text = await body(
      "static final B FIRST = new B();\nstatic class B extends A {}\nstatic class A {}",
    );
    expect(text.match(/class \w|const \w+/g)).toEqual(["class A", "class B", "const FIRST"]);
  });

  test("leads back to the line and column of a step", async () => {
    const { code, mappings } = await mapped(
      'pipeline\n  .apply(Create.of("a"))\n  .apply(Count.globally());',
    );
    const lines = code.split("\n");
    const line = lines.findIndex((each) => each.includes(".apply(Count"));
    const place = { line: line + 1, column: lines[line].indexOf("apply(Count") + 1 };
    expect(originalPosition(mappings, place)).toEqual({ line: 3, column: 4 });
  });

  test.for([
    "batch/word-count",
    "batch/combine-fn",
    "batch/side-inputs",
    "batch/failures",
    "language/streams",
    "language/interfaces",
    "language/constructors",
    "schemas/transforms",
    "streaming/timer-flushes-bag",
  ])("of %s passes the editor's type check", { timeout: 60_000 }, async (name) => {
    const path = new URL(`../../../../tools/conformance/corpus/java/${name}.java`, import.meta.url);
    expect(editorDiagnostics((await mapped(readFileSync(path, "utf8"))).text)).toEqual([]);
  });
});

describe("refusals", () => {
  test("come all at once, in order, with invalid told from unsupported", async () => {
    const source = program(
      'int n = "1";\nnew Scanner(System.in);\nboolean same = args[0] == "a";\nm++;',
    );
    expect(await problems(source)).toEqual([
      "invalid 3:9 Incompatible types: `String` cannot be converted to `int`",
      "unsupported 4:5 `Scanner` is not supported here",
      "unsupported 4:20 `System.in` is not supported here",
      "unsupported 5:16 `==` between two String objects is not supported here",
      "invalid 6:1 Cannot find symbol: variable `m`",
    ]);
  });

  test.for([
    ["int n = 1", /^invalid .*`;` expected/],
    ["int n = 3000000000;", /^invalid .*too large/],
    ['"a".split("\\d");', /^invalid .*not an escape/],
    ["int n = 1; int n = 2;", /^invalid .*already defined/],
    ["int n = 1; Runnable r = () -> n++;", /^invalid .*effectively final/],
    ["if (1) {}", /^invalid .*cannot be converted to `boolean`/],
    ["KV.of(1, 2);", /^invalid .*class `KV`, which is not imported/],
    ["break;", /^invalid .*outside any loop/],
    ["new List<String>();", /^invalid .*cannot be instantiated/],
    ['"a".intern(1);', /^invalid .*No suitable method found for `intern\(int\)`/],
    ['"a".stripIndent();', /^unsupported .*`String.stripIndent\(\)`/],
    ["new String(new int[] {1}, 0, 1);", /^unsupported .*`new String\(int\[\], int, int\)`/],
    ["try (var in = null) {}", /^unsupported .*try with resources/],
    ["Object o = 1; boolean b = o instanceof Long;", /^unsupported .*instanceof Long/],
    ["Integer a = 1000, b = 1000; boolean c = a == b;", /^unsupported .*two Integer objects/],
    ["new HashMap<Long, String>().get(1);", /^unsupported .*Comparing a `Long`/],
    [
      "List<String> l = null; for (String s : l) l.remove(s);",
      /^unsupported .*inside a loop over it/,
    ],
    [
      "class Names extends ArrayList<String> {}",
      /^unsupported .*extends or implements `ArrayList`/,
    ],
  ])("of %s", async ([statements, expected]) => {
    expect(await problems(program(statements))).toEqual([expect.stringMatching(expected)]);
  });

  test("name an imported class in full, where it is used", async () => {
    const source = program("KafkaIO.read();", "org.apache.beam.sdk.io.kafka.KafkaIO");
    expect(await problems(source)).toEqual([
      "unsupported 3:1 `org.apache.beam.sdk.io.kafka.KafkaIO` is not supported here",
    ]);
  });

  test.for([
    [
      'for (String word : pipeline.apply(Create.of("a"))) {}',
      /`PCollection` cannot be looped over/,
    ],
    [
      "class F extends DoFn<String, String> { @ProcessElement public void f(String word) {} }",
      /cannot tell what to pass as `word`/,
    ],
    [
      'class F extends DoFn<String, String> { @ProcessElement public void f(@StateId("x") ValueState<Long> s) {} }',
      /No field is marked @StateId\("x"\)/,
    ],
    ["@AutoValue abstract class Point {}", /`@AutoValue` is not supported/],
  ])("of Beam's own mistakes: %s", async ([source, expected]) => {
    expect(await problems(source)).toEqual([expect.stringMatching(expected)]);
  });
});

describe("a fragment", () => {
  const counting = "PCollection<Long> total = p.apply(Create.of(1, 2)).apply(Count.globally())";

  test("is given its pipeline, a print of its last collection and a run", async () => {
    expect(await body(counting)).toMatchInlineSnapshot(`
      "const p = Pipeline.create();

      const total: PCollection<number> = p
        .apply(Create.of(1, 2))
        .apply(Count.globally());
      total.apply(Log.ofElements());

      p.run();"
    `);
  });

  test("that prints is given no other print", async () => {
    expect(await body(`${counting};\nSystem.out.println("built");`)).not.toContain("Log");
  });

  test("becomes a whole Java program that maps to the same steps", async () => {
    const { source } = await nodeMapper.complete(`int one() { return 1; }\n\n${counting};`, "java");
    expect(source).toMatchInlineSnapshot(`
      "import org.apache.beam.learning.katas.util.Log;
      import org.apache.beam.sdk.Pipeline;
      import org.apache.beam.sdk.options.PipelineOptionsFactory;
      import org.apache.beam.sdk.transforms.Count;
      import org.apache.beam.sdk.transforms.Create;
      import org.apache.beam.sdk.values.PCollection;

      public class Main {
        static int one() { return 1; }

        public static void main(String[] args) throws Exception {
          Pipeline p = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());

          PCollection<Long> total = p.apply(Create.of(1, 2)).apply(Count.globally());
          total.apply(Log.ofElements());
          p.run().waitUntilFinish();
        }
      }
      "
    `);
    expect(await body(source)).toContain("total.apply(Log.ofElements());");
  });

  test.for([
    ["input.apply(Count.globally());", /uses `input`/],
    ["PCollection<String> lines = ...;", /leaves a part out/],
    ["class F extends DoFn<String, String> { ... }", /leaves a part out/],
    ["static int one() { return 1; }", /only declares/],
    ["return 1;", /part of a method/],
  ])("cannot run alone: %s", async ([source, reason]) => {
    expect((await mapped(source)).incomplete).toMatch(reason);
    expect((await nodeMapper.complete(source, "java")).incomplete).toMatch(reason);
  });

  test("is not made of a whole program, even one that cannot be mapped", async () => {
    const source = program("new Scanner(System.in);");
    expect(await nodeMapper.complete(source, "java")).toEqual({ ok: true, source });
  });
});
