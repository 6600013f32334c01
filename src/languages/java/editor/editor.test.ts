import { expect, test } from "vitest";
import { accepted, assistant, at, offeredAt } from "../../assistant-testing";

const IMPORTS =
  "import org.apache.beam.sdk.*;\nimport org.apache.beam.sdk.transforms.*;\nimport org.apache.beam.sdk.values.*;\n";
const inClass = (members) => `${IMPORTS}public class Main {\n${members}\n}\n`;
const inMain = (code, members = "") =>
  inClass(
    `${members}\npublic static void main(String[] args) {\nPipeline p = Pipeline.create();\n${code}\np.run();\n}`,
  );
const inDoFn = (members) =>
  inMain("", `static class F extends DoFn<KV<String, Long>, String> {\n${members}\n}`);
const BOAT =
  "/** Sails. */\nstatic class Boat {\nString name;\nBoat(String name, int crew) {}\nint speed() { return 1; }\n}";

test.for([
  [inMain("p.‸"), "apply"],
  [inMain("p.apply(Create.‸"), "of"],
  [inMain("p.apply(Create.of(1))\n.apply(Count.per‸)\n.apply(Keys.create());"), "perElement"],
  [inMain('p.apply(Create.of("a")).apply(Filter.by(word -> word.‸));'), "startsWith"],
  [inMain('p.apply(Create.of("a")).apply(Filter.by(String::‸));'), "isEmpty"],
  [inMain("int depth = 1;\nSystem.out.println(de‸"), "depth"],
  [inMain("System.out.‸"), "println"],
  [inMain("args.‸"), "length"],
  [inMain("PColl‸"), "PCollection"],
  [inMain('if ("a".‸'), "equals"],
  [inMain('var boat = new Boat("a", 1);\nboat.‸', BOAT), "speed"],
  [inMain('new Boat("a", 1).name.‸', BOAT), "trim"],
  [inMain("new Bo‸", BOAT), "Boat"],
  [inMain("int a = = 1;\np.‸"), "run"],
  [inDoFn("@‸"), "ProcessElement"],
  [inDoFn("@ProcessElement\npublic void f(@‸"), "Element"],
  [inDoFn("@ProcessElement\npublic void f(Out‸) {}"), "OutputReceiver"],
  [
    inDoFn("@ProcessElement\npublic void f(ProcessContext c) {\nc.element().getKey().‸\n}"),
    "toUpperCase",
  ],
  [
    inDoFn("int seen;\n@ProcessElement\npublic void f(OutputReceiver<String> out) {\nse‸\n}"),
    "seen",
  ],
  ["import org.apache.beam.sdk.‸", "transforms"],
  ["import java.util.‸", "ArrayList"],
  ["import static java.lang.Math.*;\nint a = flo‸", "floor"],
  [
    "public class Main {\npublic static void main(String[] args) {\nString a = null;\nif (true) {\na.‸",
    "length",
  ],
  ['pipeline.apply(Create.of("a")).‸', "apply"],
])("%# offers what fits", async ([marked, name]) => {
  expect(await offeredAt(at("java", marked))).toContain(name);
});

test.for([
  [inMain("p.‸"), "create"],
  [inMain("Pipeline.‸"), "run"],
  [inMain("{ int inner = 1; }\n‸\nint later = 2;"), "inner"],
  [inMain("‸\nint later = 2;"), "later"],
])("%# does not offer what is out of reach", async ([marked, name]) => {
  const offered = await offeredAt(at("java", marked));
  expect(offered).not.toEqual([]);
  expect(offered).not.toContain(name);
});

test.for([
  ["class A { Lis‸ }", "List", "import java.util.List;\n\nclass A"],
  ["package a;\nclass A { Lis‸ }", "List", "package a;\n\nimport java.util.List;\nclass A"],
  [
    "import java.util.Set;\nclass A { ‸ }",
    "List",
    "import java.util.List;\nimport java.util.Set;\n",
  ],
  ["import java.util.*;\nclass A { ‸ }", "List", "import java.util.*;\nclass A"],
  ["class A { ‸ }", "String", "class A"],
  ["class A { ‸ }", "Filter", "import org.apache.beam.sdk.transforms.Filter;"],
])("in %j, accepting a name adds the import that it needs", async ([marked, name, start]) => {
  expect((await accepted(at("java", marked), name)).slice(0, start.length)).toBe(start);
});

test("a name has its signature, its sentence and its place", async () => {
  expect(await assistant.meaning(at("java", inMain("Count.per‸Key();")))).toMatchObject({
    fullName: "org.apache.beam.sdk.transforms.Count.perKey",
    signatures: [expect.stringContaining("perKey()")],
  });
  const question = at("java", inMain("Bo‸at boat = null;", BOAT));
  expect(await assistant.meaning(question)).toMatchObject({
    documentation: "Sails.",
    definition: { start: question.source.indexOf("Boat") },
  });
  expect(
    await assistant.meaning(at("java", inMain("var ro‸ws = p.apply(Create.of(1));"))),
  ).toMatchObject({
    signatures: ["PCollection<Integer> rows"],
  });
});

test.for([
  [inMain('KV.of("a, b", ‸'), / value$/],
  [inMain('new Boat("a", ‸);', BOAT), /^int crew$/],
  [inMain('String.format("%s", 1, 2, ‸);'), /\.\.\./],
])("%# marks the argument at hand", async ([marked, parameter]) => {
  const { signatures } = await assistant.call(at("java", marked));
  const { text, parameters, active } = signatures.find((each) => each.active >= 0);
  expect(text.slice(parameters[active].start, parameters[active].end)).toMatch(parameter);
});
