import { expect, test } from "vitest";
import { nodeMapper } from "../../../src/languages/node";
import { readSources } from "../compile";
import compile from "./index";

const sources = readSources("src/languages/go/stubs");
const { library, declarations } = await compile(sources);
const BEAM = "github.com/apache/beam/sdks/v2/go/pkg/beam";

test.for([
  ["func F()", /^x\.go:4: this is not documented/],
  ["// G is another.\nfunc F()", /^x\.go:5: this is not documented/],
  ["// T is.\ntype T struct {\n\tA int\n}", /^x\.go:6: this is not documented/],
  ["// T is.\ntype T interface {\n\tM()\n}", /^x\.go:6: this is not documented/],
  ["// T is.\ntype T int\nfunc (T) M()", /^x\.go:6: this is not documented/],
  ["// A is.\nvar A, B int", /^x\.go:5: a comment describes one name/],
  ["// F is.\nfunc F(d time.Span)", /^x\.go:5: no stub declares the type time\.Span/],
  ["// F is.\n//pipeschool:our\nfunc F()", /^x\.go:6: .* is no directive/],
])("a faulty stub is refused: %j", async ([text, message]) => {
  const stub = `// Package x is.\npackage x // import "x"\n\n${text}\n`;

  await expect(compile({ "builtin.go": sources["builtin.go"], "x.go": stub })).rejects.toThrow(
    message,
  );
});

test.for([
  [BEAM, "CreateList", "func CreateList(s Scope, list any) PCollection"],
  [BEAM, "Scope", "type Scope struct"],
  [`${BEAM}.SideInput`, "Input", "Input PCollection"],
  ["fmt", "Fprint", "func Fprint(w io.Writer, values ...any) (n int, err error)"],
  ["slices", "Collect", "func Collect[T any](values iter.Seq[T]) []T"],
])("%s shows %s as real Go has it", ([owner, name, signature]) => {
  expect(declarations[owner].find((each) => each.name === name).signatures).toEqual([signature]);
});

test("a program can name every function, variable and constant", async () => {
  const packages = Object.entries(library);
  const imports = packages.map(([name, { path }]) => `import ${name} "${path}"`);
  const uses = packages.flatMap(([name, { members }]) =>
    Object.entries(members)
      .filter(([, { kind, parameters }]) => !kind && !parameters)
      .map(([member]) => `_ = ${name}.${member}`),
  );

  expect(uses).toContain("_ = stats.Count");
  expect((await nodeMapper.map([...imports, ...uses].join("\n"), "go")).problems).toBeUndefined();
});
