import { expect, test } from "vitest";
import { accepted, assistant, at, offeredAt } from "../../assistant-testing";

const BEAM = "github.com/apache/beam/sdks/v2/go/pkg/beam";
const file = (code) =>
  `package main\n\nimport (\n\t"fmt"\n\n\t"${BEAM}"\n\tst "${BEAM}/transforms/stats"\n)\n\n${code}\n`;
const inMain = (code, more = "") =>
  file(
    `${more}\nfunc main() {\n\tp, s := beam.NewPipelineWithRoot()\n\t${code}\n\tfmt.Println(p, s)\n}`,
  );
const BOAT =
  "// Boat sails.\ntype Boat struct {\n\tName string\n}\n\nfunc (b Boat) Speed(wind, tide int) int { return 1 }\n";

test.for([
  [inMain("beam.‸"), "ParDo"],
  [inMain("x := beam.ParDo(s, st.‸"), "Count"],
  [inMain("p.‸"), "Root"],
  [inMain("depth := 1\n\tfmt.Println(de‸)"), "depth"],
  [inMain("if strings.‸"), "HasPrefix"],
  [inMain("stri‸"), "strings"],
  [inMain("le‸"), "len"],
  [inMain("b := &Boat{}\n\tb.‸", BOAT), "Speed"],
  [inMain("for _, b := range []Boat{} {\n\t\tb.‸\n\t}", BOAT), "Name"],
  [inMain("b := Boat{Na‸}", BOAT), "Name"],
  [inMain("beam.ParDo(s, func(b Boat) { b.‸ }, nil)", BOAT), "Name"],
  [inMain("a := = 1\n\tp.‸"), "Root"],
  [file("func f(s beam.‸"), "Scope"],
  [file("func f(word string) {\n\tif true {\n\t\two‸"), "word"],
  [file("func f() { he‸ }\nfunc helper() {}"), "helper"],
  ["s.‸", "Scope"],
])("%# offers what fits", async ([marked, name]) => {
  expect(await offeredAt(at("go", marked))).toContain(name);
});

test("a variable is offered only in its scope, and after its declaration", async () => {
  const offered = await offeredAt(at("go", inMain("{ inner := 1 }\n\t‸\n\tlater := 2")));
  expect(offered.filter((name) => ["p", "inner", "later"].includes(name))).toEqual(["p"]);
});

test.for([
  [inMain("stri‸"), "strings", '\t"fmt"\n\t"strings"\n\n'],
  [inMain("debug.‸"), "Print", `stats"\n\t"${BEAM}/x/debug"\n)`],
  ["package main\n\nfunc main() { fm‸ }", "fmt", 'package main\n\nimport (\n\t"fmt"\n)\n\nfunc'],
  ['package main\nimport "os"\nfunc main() { fm‸ }', "fmt", 'import "os"\nimport "fmt"\n'],
])("%#: accepting a name adds the import that it needs", async ([marked, name, part]) => {
  expect(await accepted(at("go", marked), name)).toContain(part);
});

test("a name has its signature, its sentence and its place", async () => {
  expect(await assistant.meaning(at("go", inMain("st.Cou‸nt(s, nil)")))).toMatchObject({
    fullName: `${BEAM}/transforms/stats.Count`,
    signatures: [expect.stringMatching(/^func Count\(/)],
  });
  const question = at("go", inMain("_ = Bo‸at{}", BOAT));
  expect(await assistant.meaning(question)).toMatchObject({
    documentation: "Boat sails.",
    definition: { start: question.source.indexOf("Boat struct") },
  });
  expect(await assistant.meaning(at("go", inMain("wor‸ds := beam.Create(s, 1)")))).toMatchObject({
    signatures: ["var words beam.PCollection"],
  });
});

test.for([
  [inMain('beam.Create(s, "a", "b", ‸'), /\.\.\.any$/],
  [inMain("Boat{}.Speed(1, ‸)", BOAT), /^tide int$/],
])("%# marks the argument at hand", async ([marked, parameter]) => {
  const [{ text, parameters, active }] = (await assistant.call(at("go", marked))).signatures;
  expect(text.slice(parameters[active].start, parameters[active].end)).toMatch(parameter);
});
