import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatTypeScript } from "../../shared/mapper/format";
import { UNEXPECTED_FAILURE } from "../../mapper";
import { nodeMapper } from "../../node";

async function problemsOf(source) {
  return (await nodeMapper.map(source, "go")).problems ?? [];
}

test.for([
  ["go fmt.Println()", "A goroutine"],
  ["c := make(chan int)", "A channel"],
  ["println(1.5)", "`println` of a float64"],
  ["x := 1i", "A complex number"],
  ["x := cap([]int{})", "`cap`"],
  ["x := []int{1}[0:1:1]", "with a capacity"],
  ["x := 1 << 60", "beyond 2^53"],
  ['x := "\\xff"', "not UTF-8"],
  ['strings.ToValidUTF8("", "")', "`strings.ToValidUTF8`"],
  ['import "net/http"\nhttp.Get("")', '"net/http"'],
  ["i, a := 0, []int{1}\ni, a[i] = 1, 2", "depends on another"],
  ["type T struct{}\nfunc (t *T) Empty() bool { return t == nil }", "nil receiver"],
  ["type T struct{}\nfunc (t *T) CreateInitialRestriction() {}", "splittable"],
  ["type A struct{}\ntype B struct{ A }\njson.Marshal(B{})", "JSON for the field"],
])("%j is unsupported", async ([source, construct]) => {
  expect(await problemsOf(source)).toMatchObject([
    { kind: "unsupported", message: expect.stringContaining(construct) },
  ]);
});

test.for([
  ["x := (1", "Syntax error"],
  ['x := 1 + "a"', "do not match"],
  ["n, f := 1, 2.5\nx := n * f", "int and float64 do not match"],
  ["n := 1\nx := n * 2.5", "does not fit in int"],
  ["var b byte = 256", "does not fit in uint8"],
  ["x := 1 / 0", "Division by zero"],
  ['var n int = "a"', "where int is wanted"],
  ['n := strconv.Atoi("1")', "2 given, 1 wanted"],
  ['a, b := strings.ToUpper("a")', "1 given, 2 wanted"],
  ['strings.Split("a")', "Not enough arguments"],
  ["x := 1\nx := 2", "No new variables"],
  ["if 1 {}", "not bool"],
  ["for 1 := range 2 {}", "not a name"],
  ["break", "not in a loop"],
  ["x := []int{1}[-1]", "must not be negative"],
  ["x := []int{} == []int{}", "not defined on []int"],
  ["func f(n int) int { if n > 0 { return 1 } }", "without a `return`"],
  ["type T struct{ X int }\nx := T{}.Y", "no field or method `Y`"],
  ["type T struct{ X int }\nm := map[int]T{}\nm[1].X = 2", "cannot be assigned to"],
  ["type T struct{ inner T }", "contains itself"],
  [
    'type T struct{}\nfunc (*T) Error() string { return "" }\nvar e error = T{}',
    "where error is wanted",
  ],
  ["for range beam.Create(s, 1) {}", "cannot loop over"],
  [
    "n := 1\nfilter.Include(s, beam.Impulse(s), func([]byte) bool { return n > 0 })",
    "the outer variable `n`",
  ],
  ["beam.ParDo0(s, func(any) {}, beam.Impulse(s))", "unencodable type 'interface'"],
  ["beam.Create(s, 1, 2.5)", "the first value is of type int"],
  ["package main\nfunc main() { x := 1 }", "declared and not used"],
  ['package main\nimport "fmt"\nfunc main() {}', "imported and not used"],
  ["package main\nfunc main() { fmt.Println() }", "`fmt` is not declared"],
])("%j is invalid", async ([source, fault]) => {
  expect(await problemsOf(source)).toMatchObject([
    { kind: "invalid", message: expect.stringContaining(fault) },
  ]);
});

test("all refusals come at once, each at its place", async () => {
  const problems = await problemsOf('func f() {\n\tgo f()\n\tvar n int = "é" + "a"\n\tgoto end\n}');
  expect(problems.map(({ kind, position }) => [kind, position.line, position.column])).toEqual([
    ["unsupported", 2, 2],
    ["invalid", 3, 14],
    ["unsupported", 4, 2],
  ]);
});

test("damaged source gives a message or TypeScript, and never a crash", async () => {
  const corpus = new URL("../../../../tools/conformance/corpus/go/", import.meta.url);
  const programs = readdirSync(corpus, { recursive: true })
    .filter((path) => path.endsWith(".go"))
    .sort()
    .map((path) =>
      readFileSync(new URL(path, corpus), "utf8")
        .split(/(\w+|\S)/)
        .filter(Boolean),
    );
  const damage = fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat(2), fc.boolean());

  await fc.assert(
    fc.asyncProperty(damage, async ([program, place, donor, removed, isFragment]) => {
      const tokens = programs[program % programs.length].slice(isFragment ? 3 : 0);
      tokens.splice(place % tokens.length, removed, tokens[donor % tokens.length]);
      const result = await nodeMapper.map(tokens.join(""), "go");
      if (result.ok) {
        expect(await formatTypeScript(result.code)).toContain("beam");
      } else {
        expect(result.problems[0].message).not.toContain(UNEXPECTED_FAILURE);
      }
    }),
    { seed: 1, numRuns: 200, endOnFailure: true },
  );
}, 60_000);

test("a package that is not imported is named by its path", async () => {
  const [{ hint }] = await problemsOf("package main\nfunc main() { _ = filter.Distinct }");
  expect(hint).toContain('import "github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"');
});
