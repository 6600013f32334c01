// Whether a program fails, in which phase and with which exception is held to real Beam by the
// conformance corpus. These tests cover the rest: lines, cures, TypeScript, and our own choices.
import { describe, expect, test } from "vitest";
import { createNodeRuntime } from "../../../runtime/node";
import { runToEnd } from "../../../runtime/run-to-end";
import { nodeMapper } from "../../node";

const runtime = createNodeRuntime();

const IMPORTS = [
  ...["java.io.*", "java.util.*", "org.joda.time.*", "org.apache.beam.sdk.*"],
  ...[
    "coders",
    "schemas",
    "schemas.annotations",
    "state",
    "transforms",
    "transforms.windowing",
    "values",
  ].map((name) => `org.apache.beam.sdk.${name}.*`),
  "org.apache.beam.learning.katas.util.Log",
];

/** The members are on line 2, and the statements start on line 4. */
function java(members, ...statements) {
  return `${IMPORTS.map((name) => `import ${name};`).join(" ")} public class Main {
${members}
public static void main(String[] args) { Pipeline p = Pipeline.create();
${statements.join("\n")}
p.run(); } }`;
}

async function run(source, language = "java") {
  const { outcome, events, lines } = await runToEnd(runtime, { source, language, seed: 1 });
  const warnings = events.flatMap((event) =>
    event.type === "warning" ? event.problem.message : [],
  );
  return { status: outcome.status, problem: outcome.problems[0], lines: lines.sort(), warnings };
}

const toBoats =
  'p.apply(Create.of("a")).apply(MapElements.into(TypeDescriptor.of(Boat.class)).via(x -> new Boat()))';
const counted = ".apply(Count.globally()).apply(Log.ofElements());";
const withField = (field) =>
  `static class Box {} static class Fn extends DoFn<String, String> { ${field} @ProcessElement public void go(@Element String x) { System.out.println(x); } }`;
const tagged = (braces) => [
  `TupleTag<String> main = new TupleTag<>(), rest = new TupleTag<String>()${braces};`,
  'p.apply(Create.of("a")).apply(ParDo.of(new Fn()).withOutputTags(main, TupleTagList.of(rest)));',
];

describe("a mistake is told at its line, and the cure that is offered works", () => {
  test.for([
    {
      name: "no coder",
      wrong: java("static class Boat {}", toBoats, counted),
      line: 4,
      cure: "Let Boat implement Serializable",
      right: java("static class Boat implements Serializable {}", toBoats, counted),
    },
    {
      name: "a tag without braces",
      wrong: java(withField(""), ...tagged("")),
      line: 5,
      cure: "new TupleTag<String>() {}",
      right: java(withField(""), ...tagged(" {}")),
    },
    {
      name: "a field that cannot be serialized",
      wrong: java(
        withField("Box box = new Box();"),
        'p.apply(Create.of("a"))',
        ".apply(ParDo.of(new Fn()));",
      ),
      line: 5,
      cure: "transient field that a @Setup method fills",
      right: java(
        withField("transient Box box; @Setup public void open() { box = new Box(); }"),
        'p.apply(Create.of("a")).apply(ParDo.of(new Fn()));',
      ),
    },
    {
      name: "a method that is not public",
      wrong: java(
        withField("@Setup void open() {}"),
        'p.apply(Create.of("a")).apply(ParDo.of(new Fn()));',
      ),
      line: 2,
      cure: "Write public",
      right: java(
        withField("@Setup public void open() {}"),
        'p.apply(Create.of("a")).apply(ParDo.of(new Fn()));',
      ),
    },
    {
      name: "a null in a pair",
      wrong: java(
        "",
        'p.apply(Create.of("a"))',
        ".apply(WithKeys.of((String x) -> (String) null).withKeyType(TypeDescriptors.strings()));",
      ),
      line: 5,
      cure: "NullableCoder.of",
      right: java(
        "",
        'p.apply(Create.of("a")).apply(WithKeys.of((String x) -> (String) null))',
        ".setCoder(KvCoder.of(NullableCoder.of(StringUtf8Coder.of()), StringUtf8Coder.of()));",
      ),
    },
  ])("$name", async ({ wrong, line, cure, right }) => {
    const { problem } = await run(wrong);
    expect([problem.position.line, problem.hint]).toEqual([line, expect.stringContaining(cure)]);
    expect((await run(right)).problem).toBeUndefined();
  });
});

test("a copy keeps the circles and the sharing of what it holds", async () => {
  const { lines } = await run(
    java(
      `static class Fn extends DoFn<String, String> {
        Fn self = this; List<String> left = new ArrayList<>(), right = left;
        SerializableFunction<String, Integer> size = x -> right.size();
        @ProcessElement public void go(@Element String x) { self.left.add(x); System.out.println(size.apply(x)); }
      }`,
      'p.apply(Create.of("a")).apply(ParDo.of(new Fn()));',
    ),
  );
  expect(lines).toEqual(["1"]);
});

test("a transient field that nothing fills again is pointed out", async () => {
  const { warnings } = await run(
    java(
      withField("transient Box box = new Box();"),
      'p.apply(Create.of("a")).apply(ParDo.of(new Fn()));',
    ),
  );
  expect(warnings).toEqual([expect.stringContaining("box of Fn is transient")]);
});

test("keys are equal if their encodings are, though their class has no equals", async () => {
  const { lines } = await run(
    java(
      "@DefaultSchema(JavaFieldSchema.class) public static class Berth { public int number = 4; }",
      "p.apply(Create.of(new Berth(), new Berth())).apply(Count.perElement()).apply(Values.create()).apply(Log.ofElements());",
    ),
  );
  expect(lines).toEqual(["2"]);
});

test("the equivalent shows none of the notes", async () => {
  const { code, withNotes } = await nodeMapper.map(
    java("static class Boat {}", toBoats, counted),
    "java",
  );
  expect([code, withNotes.code].map((text) => text.includes("beam/java/notes"))).toEqual([
    false,
    true,
  ]);
});

test("a fragment's classes need no coder", async () => {
  const { lines } = await run(`static class Boat {}\n${toBoats}${counted}`);
  expect(lines).toEqual(["1"]);
});

test.for([
  ["p.apply(Create.of(1.5, 1.5)).apply(Count.perElement())", "KV{1.5, 2}", "deterministic"],
  ['p.apply(Create.of("a")).apply(ParDo.of((x, c) => c.output(null)))', "null", "CoderException"],
  ["p.apply(Create.of([])).apply(Count.globally())", "0", "no elements"],
])("TypeScript is only warned of %s", async ([steps, line, warning]) => {
  const source = `import { Count, Create, Log, ParDo, Pipeline } from "beam/java";
    const p = Pipeline.create();
    ${steps}.apply(Log.ofElements());
    p.run();`;
  const { status, lines, warnings } = await run(source, "typescript");
  expect([status, lines]).toEqual(["finished", [line]]);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});
