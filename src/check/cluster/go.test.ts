import { expect, test } from "vitest";
import { verdictOf } from "./testing";

const BEAM = "github.com/apache/beam/sdks/v2/go/pkg/beam";

/** Declarations start on line 3. `fn` is the DoFn, or the CombineFn if `step` says so. */
function program(declarations, fn, { step = "ParDo", early = "", late = "", after = "" } = {}) {
  const name = /\w+/.exec(fn)[0];
  const registration = fn.startsWith("&")
    ? `beam.RegisterType(reflect.TypeOf((*${name})(nil)).Elem())`
    : `beam.RegisterFunction(${name})`;
  const body = `${declarations}
func init() { ${registration} }
func main() {
  ${early}
  beam.Init()
  ${late}
  p, s := beam.NewPipelineWithRoot()
  debug.Print(s, beam.${step}(s, ${fn}, beam.Create(s, 3, 1, 4, 1)))
  beamx.Run(context.Background(), p)
  ${after}
}`;
  const used = ["fmt", "math/rand", "reflect"].filter((path) =>
    body.includes(`${path.split("/").pop()}.`),
  );
  const paths = ["context", ...used, BEAM, `${BEAM}/x/beamx`, `${BEAM}/x/debug`];
  return `package main\nimport (${paths.map((path) => `"${path}"`).join("; ")})\n${body}`;
}

const ABOVE = `var limit int
func above(n int, emit func(int)) { if n > limit { emit(n) } }`;

const PROGRAMS = {
  "a package map": [
    "shared-state seen:3",
    `var seen = map[int]bool{}
func once(n int, emit func(int)) { if !seen[n] { seen[n] = true; emit(n) } }`,
    "once",
  ],
  "a field of a struct": [
    "shared-state total:5",
    `type sumFn struct {
  calls int
  total int
}
func (f *sumFn) ProcessElement(n int) int { f.calls++; f.total += n; return f.total }`,
    "&sumFn{}",
  ],
  "a slice that main prints": [
    "shared-state found:3",
    `var found []int
func collect(n int) int { found = append(found, n); return n }`,
    "collect",
    { after: "fmt.Println(len(found))" },
  ],
  "a variable that main sets after Init": [
    "shared-state limit:3",
    ABOVE,
    "above",
    { late: "limit = 2" },
  ],

  "an average of two": [
    "order",
    `func half(a, b int) int { return (a + b) / 2 }`,
    "half",
    { step: "Combine" },
  ],

  "a variable that init sets": ["steady", `${ABOVE}\nfunc init() { limit = 2 }`, "above"],
  "a variable that main sets before Init": ["steady", ABOVE, "above", { early: "limit = 2" }],
  "a buffer that is flushed, and a cache": [
    "steady",
    `type holdFn struct {
  buffer []int
  squares map[int]int
}
func (f *holdFn) Setup() { f.squares = map[int]int{} }
func (f *holdFn) StartBundle(emit func(int)) { fmt.Println("starting") }
func (f *holdFn) ProcessElement(n int, emit func(int)) { f.squares[n] = n * n; f.buffer = append(f.buffer, n) }
func (f *holdFn) FinishBundle(emit func(int)) {
  for _, n := range f.buffer { emit(f.squares[n]) }
  f.buffer = nil
}`,
    "&holdFn{}",
  ],

  "random numbers": ["random", `func roll(n int) int { return rand.Intn(1000) }`, "roll"],
};

test.for(Object.entries(PROGRAMS))("%s", async ([, [verdict, ...parts]]) => {
  expect(await verdictOf(program(...parts), "go")).toBe(verdict);
});
