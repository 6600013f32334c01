// A sample is a paragraph: members, if it has any, then `// main` and statements.
// javac 17 accepts each of accepted.txt, and rejects each of rejected.txt.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { nodeMapper } from "../../../node";

const IMPORTS = [
  ...["io", "util", "util.function", "util.stream"].map((name) => `java.${name}`),
  ...["", ".coders", ".state", ".transforms", ".transforms.windowing", ".values"].map(
    (name) => `org.apache.beam.sdk${name}`,
  ),
  "org.joda.time",
];

function samples(name) {
  return readFileSync(new URL(`samples/${name}.txt`, import.meta.url), "utf8").split(/\r?\n\r?\n/);
}

function program(sample) {
  const [statements, members = ""] = sample.split("// main").reverse();
  return `${IMPORTS.map((name) => `import ${name}.*;`).join("\n")}
    public class Main {
      ${members}
      public static void main(String[] args) {
        Pipeline p = Pipeline.create();
        PCollection<String> w = p.apply(Create.of("a"));
        PCollection<Integer> ns = p.apply(Create.of(1));
        PCollection<KV<String, Integer>> kv = p.apply(Create.of(KV.of("a", 1)));
        List<String> l = new ArrayList<>();
        Map<String, Integer> m = new HashMap<>();
        boolean b = args.length > 0;
        ${statements}
      }
    }`;
}

async function kindsOf(source) {
  const { problems = [] } = await nodeMapper.map(source, "java");
  return problems.map(({ kind }) => kind);
}

test.for(samples("accepted"))("what javac accepts is mapped: %#", async (sample) => {
  expect((await nodeMapper.map(program(sample), "java")).problems).toBeUndefined();
});

test.for(samples("rejected"))("what javac rejects is invalid: %s", async (sample) => {
  expect(new Set(await kindsOf(program(sample)))).toEqual(new Set(["invalid"]));
});

test("a file without imports is checked only if it needs none", async () => {
  const file = (type) =>
    `class Main { public static void main(String[] a) { ${type} x; x.hashCode(); } }`;
  expect(await kindsOf(file("String"))).toEqual(["invalid"]);
  expect(await kindsOf(file("Pipeline"))).toEqual([]);
});

test.for(["static void main(String[] a)", "public void main(String[] a)"])(
  "Java does not start %s",
  async (main) => {
    const { problems } = await nodeMapper.map(`class Main { ${main} {} }`, "java");
    expect(problems[0].message).toContain("Main method not found");
  },
);

test("a private member is closed to another top-level class only", async () => {
  const source = `${program("new Other().secret++;")}\nclass Other { private int secret; }`;
  const { problems } = await nodeMapper.map(source, "java");
  expect(problems[0].message).toBe("`secret` has private access in `Other`");
  expect(
    await kindsOf(program("static class Own { private int n; }\n// main\nnew Own().n++;")),
  ).toEqual([]);
});
