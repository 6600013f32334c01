import { describe, expect, test } from "vitest";
import { formatTypeScript } from "../../shared/mapper/format";
import { nodeMapper } from "../../node";
import { originalPosition } from "../../shared/mappings";

async function mapped(source) {
  const result = await nodeMapper.map(source, "go");
  expect(result.problems).toBeUndefined();
  return result;
}

async function equivalent(source) {
  return formatTypeScript((await mapped(source)).code);
}

describe("the equivalent", () => {
  test("keeps names, comments and order, and supplies what a fragment lacks", async () => {
    const source = `// Keys each bird by its initial.
func byInitial(bird string) (string, string) {
	return bird[:1], bird // one byte
}

birds := beam.Create(s, "gull", "tern")
beam.ParDo(s, byInitial, birds)`;

    expect(await equivalent(source))
      .toBe(`import { beam, beamx, context, debug, kv, KV, slice } from "beam/go";

// Keys each bird by its initial.
function byInitial(bird: string): KV<string, string> {
  return kv(slice(bird, 0, 1), bird); // one byte
}

const [p, s] = beam.NewPipelineWithRoot();
const birds = beam.Create(s, "gull", "tern");
debug.Print(s, beam.ParDo(s, byInitial, birds));

beamx.Run(context.Background(), p);
`);
  });

  test.for([
    ["a, b := 7, 2; fmt.Println(a+b, a/b, a%2 == 1)", "a + b, div(a, b), a % 2 === 1"],
    ["x := 7.0; y := x / 2; fmt.Println(y > 1)", "const y = x / 2;"],
    ["const day = 24 * time.Hour; fmt.Println(int(day))", "const day = 24 * time.Hour;"],
    ["x := 0.1 + 0.2; fmt.Println(x)", "const x = 0.3;"],
    ['var all []string; all = append(all, "a"); fmt.Println(all)', 'all.push("a");'],
    [
      'var all []string; old := all; all = append(all, "a"); fmt.Println(old)',
      'all = append(all, "a");',
    ],
    ["type P struct{ X int }\na := P{1}; b := a; fmt.Println(b)", "const b = a;"],
    ["type P struct{ X int }\na := P{1}; b := a; b.X++", "const b = clone(a);"],
    ['println("a", 1)', 'fmt.Fprintln(os.Stderr, "a", 1)'],
    ["p := 3; beam.Create(s, p)", "const [pipeline, s] ="],
    ["x := 1; { x := x + 1; fmt.Println(x) }", "const x2 = x + 1;"],
    ["len := len([]int{1}); at := []int{len}; fmt.Println(at[0])", "at as at_"],
    [
      "func f(next func(*int) bool) { var n int; for next(&n) { fmt.Println(n) } }",
      "for (const n of next)",
    ],
    [
      "func f(next func(*int) bool) int { var n int; for next(&n) {}; return n }",
      "for (n of next)",
    ],
  ])("of %j has %j", async ([source, expected]) => {
    expect(await equivalent(source)).toContain(expected);
  });

  test.for([
    ["its output is a float", "func f(n int) float64 { return 1 }", "1"],
    ["it takes a window", "func f(w beam.Window, n int) int { return n }", "1"],
    ["it does not suit its input", "func f(n int) int { return n }", '"a"'],
    ["the program needs its two results", "func f(n int) (int, int) { return n, n }\nf(1)", "1"],
  ])("declares a DoFn's signature if %s", async ([, declaration, element]) => {
    const code = await equivalent(`${declaration}\nbeam.ParDo(s, f, beam.Create(s, ${element}))`);
    expect(code).toContain('typed("func(');
  });

  test("points back at the line of each statement and step", async () => {
    const { code, mappings } = await mapped("n := 0\n\ndebug.Print(s,\n\tbeam.Create(s, 1/n))");
    const lines = code.split("\n");
    const line = lines.findIndex((each) => each.includes("div("));
    const place = { line: line + 1, column: lines[line].indexOf("div(1") + 1 };
    expect(originalPosition(mappings, place)).toEqual({ line: 4, column: 2 });
  });
});

describe("a fragment", () => {
  test.for([
    ["stats.Sum(s, input)", "`input`"],
    [
      "func sum(s beam.Scope, in beam.PCollection) beam.PCollection { return stats.Sum(s, in) }",
      "only declares",
    ],
    ["func (fn *missingFn) ProcessElement(n int) int { return n }", "`missingFn`"],
    ["n := 1\nreturn n", "part of a function"],
  ])("%j cannot run alone", async ([source, reason]) => {
    expect((await mapped(source)).incomplete).toContain(reason);
  });

  test("is completed with its imports, and with nothing unused", async () => {
    const source = `import "os"
var limit = 2
func isSmall(n int) bool { return n < limit }
spare := 1
small := filter.Include(s, beam.Create(s, 1, 2), isSmall)`;

    expect((await nodeMapper.complete(source, "go")).source).toBe(`package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

var limit = 2

func isSmall(n int) bool { return n < limit }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	spare := 1
	small := filter.Include(s, beam.Create(s, 1, 2), isSmall)
	debug.Print(s, small)
	_ = spare

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
`);
  });

  test("is completed with a registration of its structs", async () => {
    const { source } = await nodeMapper.complete(
      "type Boat struct{ Name string }\nbeam.Create(s, Boat{})",
      "go",
    );
    expect(source).toContain("beam.RegisterType(reflect.TypeOf(Boat{}))");
  });

  test("that is a whole program stays as it is, even if it cannot be mapped", async () => {
    const source = "package main\n\nfunc main() { go main() }\n";
    expect(await nodeMapper.complete(source, "go")).toEqual({ ok: true, source });
  });
});
